// Sorts a table by a click on a header: ascending, descending, and then as it was written.
const collator = new Intl.Collator(undefined, { numeric: true });
const NUMBER = /^[-+]?\d*\.?\d+$/;
/** A date as Dataview shows it, such as `March 05, 2026` or `2:30 PM - March 05, 2026`. */
const LONG_DATE = /^(?:(\d+:\d\d [AP]M) - )?([A-Z][a-z]+ \d+, \d{4})$/;

export type Direction = "ascending" | "descending";

const writtenOrder = new WeakMap<HTMLTableElement, HTMLTableRowElement[]>();

function numberIn(text: string): number {
  const [, time = "", day] = LONG_DATE.exec(text) ?? [];
  return day ? Date.parse(`${day} ${time}`) : NUMBER.test(text) ? Number(text) : Number.NaN;
}

function compare(a: string, b: string): number {
  const difference = numberIn(a) - numberIn(b);
  return Number.isNaN(difference) ? collator.compare(a, b) : difference;
}

export function sortBy(header: HTMLTableCellElement, direction: Direction | undefined): void {
  const table = header.closest("table");
  const rows = table && writtenOrder.get(table);
  if (!rows) return;
  for (const cell of header.parentElement?.children ?? []) cell.ariaSort = cell === header ? (direction ?? null) : null;
  const keyed = rows.map((row) => ({ row, text: row.cells[header.cellIndex]?.textContent.trim() ?? "" }));
  // Empty cells come last in both directions. Dataview shows them as a dash.
  const isEmpty = (text: string): number => Number(text === "" || text === "-");
  const sign = direction === "descending" ? -1 : 1;
  if (direction) keyed.sort((a, b) => isEmpty(a.text) - isEmpty(b.text) || sign * compare(a.text, b.text));
  for (const { row } of keyed) row.parentElement?.append(row);
}

function addButton(header: HTMLTableCellElement): void {
  const button = document.createElement("button");
  button.ariaLabel = `Sort by ${header.textContent}`;
  button.dataset.sorts = "";
  header.append(button);
  // The button is for the keyboard. A mouse may click anywhere in the header, except on a link.
  header.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a")) return;
    sortBy(header, header.ariaSort === "ascending" ? "descending" : header.ariaSort ? undefined : "ascending");
  });
}

export function makeTablesSortable(): void {
  for (const table of document.querySelectorAll<HTMLTableElement>(".note-body table:not([data-chart] > *)")) {
    const rows = [...(table.tBodies[0]?.rows ?? [])];
    const headers = table.tHead?.rows[0]?.cells;
    if (!headers || rows.length < 2 || writtenOrder.has(table) || table.querySelector("[rowspan], [colspan]")) continue;
    writtenOrder.set(table, rows);
    for (const header of headers) addButton(header);
  }
}
