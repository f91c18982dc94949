// Preserves folds, sorting, focus and the scroll position across a live update. The update may replace elements, so
// each is found again by its text.
import { sortBy } from "./sort.ts";

const BLOCKS =
  "[data-region]:not([data-region=tree], [data-region=beside]) :is(p, li, tr, pre, h1, h2, h3, h4, h5, h6)";
const MAX_ANCHORS = 20;

/** Indexes the matching elements by their text. A counter tells apart elements with the same text. */
function byName<Found extends Element>(selector: string, textOf: (element: Found) => unknown): Map<string, Found> {
  const counts = new Map<unknown, number>();
  const named = new Map<string, Found>();
  for (const element of document.querySelectorAll<Found>(selector)) {
    const text = textOf(element);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    named.set(`${counts.get(text)} ${text}`, element);
  }
  return named;
}

/** Dataview's headers and summaries include a count, which changes with the result. */
const withoutCounts = (text = ""): string => text.replace(/\(\d+\)|^\d+/g, "");

const folds = () =>
  byName<HTMLDetailsElement>(
    "details",
    (fold) => fold.dataset.folder ?? withoutCounts(fold.firstElementChild?.textContent),
  );
const headers = () =>
  byName<HTMLTableCellElement>(
    "thead th",
    (cell) => `${cell.cellIndex} ${withoutCounts(cell.parentElement?.textContent)}`,
  );
const controls = () =>
  byName<HTMLElement>("[data-region] :is(a, button, summary)", (each) =>
    withoutCounts(each.ariaLabel ?? each.textContent),
  );
const blocks = () => byName(BLOCKS, ({ textContent }) => textContent);

/**
 * Records the positions of the first visible blocks. The returned function scrolls so that the first one that survived
 * is back in place.
 */
function saveScroll(): () => void {
  if (scrollY === 0) return () => {};
  const top = scrollY;
  const anchors = [...blocks()]
    .map(([name, block]) => ({ name, block, box: block.getBoundingClientRect() }))
    .filter(({ box }) => box.top >= 0 && box.height > 0)
    .slice(0, MAX_ANCHORS);
  return () => {
    const named = blocks();
    const moves = anchors.flatMap(({ name, block, box }) => {
      const now = block.isConnected ? block : named.get(name);
      return now ? now.getBoundingClientRect().top - box.top : [];
    });
    scrollTo({ top: moves[0] === undefined ? top : scrollY + moves[0], behavior: "instant" });
  };
}

/** Records the reader's state, and returns the function that restores it. */
export function saveReaderState(): () => void {
  const open = new Map([...folds()].map(([name, fold]) => [name, { fold, isOpen: fold.open }]));
  const sorted = [...headers()].filter(([, { ariaSort }]) => ariaSort);
  const focused = [...controls()].find(([, control]) => control === document.activeElement);
  const restoreScroll = saveScroll();
  return () => {
    const kept = new Set([...open.values()].map(({ fold }) => fold));
    for (const [name, fold] of folds()) if (!kept.has(fold)) fold.open = open.get(name)?.isOpen ?? fold.open;
    const freshHeaders = headers();
    for (const [name, old] of sorted) {
      const header = old.isConnected ? undefined : freshHeaders.get(name);
      if (header) sortBy(header, old.ariaSort === "descending" ? "descending" : "ascending");
    }
    if (focused && !focused[1].isConnected) controls().get(focused[0])?.focus({ preventScroll: true });
    restoreScroll();
  };
}
