/**
 * The number of spaces that aligning a table may add, divided equally among its columns. A column that would need more,
 * because of one huge cell, is left unaligned.
 */
const MAX_PADDING = 32 << 20;

/** Computes the column widths that align the pipes of a Markdown table. */
export function columnWidths(headers: string[], rows: string[][]): number[] {
  return headers.map((header, column) => {
    const width = rows.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), header.length);
    return width * rows.length * headers.length > MAX_PADDING ? 3 : width;
  });
}

/** The lines of a Markdown table. Each cell is already Markdown on one line, with its pipes escaped. */
export function* tableLines(headers: string[], rows: Iterable<string[]>, widths: number[] = []): Generator<string> {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;
  yield line(headers);
  yield line(headers.map((_, column) => "-".repeat(widths[column] ?? 3)));
  for (const cells of rows) yield line(cells);
}
