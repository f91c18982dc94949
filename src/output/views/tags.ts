// The terminal view of `vori tags`: the tags as a tree, then a line for each of the commonest properties.

import { groupBy, sum } from "../../common/collections.ts";
import { countOf } from "../../common/text.ts";
import type { TagNode } from "../../core/facts/tag-tree.ts";
import { ALL_TAGS, BODY_TAGS, type ValueCount } from "../../core/facts/value-counts.ts";
import { fit, padding, widthOf } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

const MAX_PROPERTIES = 8;
const MAX_LABEL_WIDTH = 28;
/**
 * The screen lines needed besides tags and properties: headings, blank lines, two "+N more" lines, the total and the
 * shell's prompt.
 */
const OTHER_LINES = 8;
const MIN_TAG_LINES = 6;
const GAP = "   ";

const label = (text: string, room = MAX_LABEL_WIDTH): string =>
  fit(oneLine(text) || "(empty)", Math.min(room, MAX_LABEL_WIDTH));

/**
 * Formats as many values as fit on one line, each with its count. If `counts` is the complete list (`isWhole`), the
 * line ends with "+N more" for the rest.
 */
export function valueLine(
  counts: Pick<ValueCount, "value" | "count">[],
  room: number,
  screen: Screen,
  isWhole = true,
): string {
  const parts: string[] = [];
  let left = room;
  for (const [index, { value, count }] of counts.entries()) {
    const reserve = isWhole && index < counts.length - 1 ? `  +${counts.length} more`.length : 0;
    const text = label(value, index === 0 ? Math.max(4, left - reserve - ` ${count}`.length) : undefined);
    left -= widthOf(text) + ` ${count}`.length;
    if (left < reserve && index > 0)
      return parts.concat(isWhole ? screen.dim(`+${counts.length - index} more`) : []).join("  ");
    parts.push(`${text} ${screen.dim(String(count))}`);
    left -= 2;
  }
  return parts.join("  ");
}

interface TagRow {
  name: string;
  count: number;
}

/**
 * Flattens the tree to indented rows. Keeps the `max` commonest tags at any depth, so that one large branch does not
 * crowd out the others.
 */
function treeRows(roots: TagNode[], max: number): { rows: TagRow[]; omitted: number } {
  const all = [...roots];
  for (const node of all) for (const child of node.children) all.push(child);
  // The sort is stable and a parent's count is never lower, so each kept tag's parent is kept too.
  const kept = new Set(all.toSorted((a, b) => b.count - a.count).slice(0, max));
  const rowsOf = (node: TagNode, parent: string, depth: number): TagRow[] => {
    if (!kept.has(node)) return [];
    // If every note with the tag `a` also has its only child `a/b`, show a single row for `a/b`.
    const [only, other] = node.children;
    if (only && !other && only.count === node.count && kept.has(only)) return rowsOf(only, parent, depth);
    const name = depth === 0 ? `#${node.tag}` : "  ".repeat(depth) + node.tag.slice(parent.length);
    const children = node.children.flatMap((child) => rowsOf(child, node.tag, depth + 1));
    return [{ name: label(name), count: node.count }, ...children];
  };
  return { rows: roots.flatMap((root) => rowsOf(root, "", 0)), omitted: all.length - kept.size };
}

/** Prints the tree in one column if it fits in `height` lines, and otherwise in several. */
function* tagColumns(roots: TagNode[], height: number, screen: Screen): Lines {
  const countWidth = String(roots[0]?.count).length;
  const nameWidthOf = (rows: TagRow[]): number =>
    Math.min(screen.width - countWidth - 4, Math.max(...rows.map(({ name }) => widthOf(name))));
  const cellWidth = nameWidthOf(treeRows(roots, height * 6).rows) + 2 + countWidth + GAP.length;
  const { rows, omitted } = treeRows(
    roots,
    height * Math.min(6, Math.max(1, Math.floor((screen.width + 1) / cellWidth))),
  );
  const nameWidth = nameWidthOf(rows);
  const cells = rows.map(({ name, count }) => {
    const shown = fit(name, nameWidth);
    return `${shown}${padding(shown, nameWidth)}  ${screen.dim(String(count).padStart(countWidth))}`;
  });
  const lines = Math.min(rows.length, height);
  for (let line = 0; line < lines; line++) yield `  ${cells.filter((_, index) => index % lines === line).join(GAP)}`;
  if (omitted > 0) yield screen.dim(`  +${omitted} more: vori tags --no-properties`);
}

export function* tagsView(tree: TagNode[], counts: ValueCount[], screen: Screen): Lines {
  const byKey = groupBy(counts, ({ key }) => key);
  const uses = (values: ValueCount[]): number => sum(values.map(({ count }) => count));
  const properties = [...byKey]
    .filter(([key]) => key !== ALL_TAGS && key !== BODY_TAGS && key !== "tags")
    .sort(([, a], [, b]) => uses(b) - uses(a));
  const shown = properties
    .slice(0, screen.height < 30 ? MAX_PROPERTIES / 2 : MAX_PROPERTIES)
    .map(([key, values]) => ({ key: label(key, Math.floor(screen.width / 4)), values }));
  if (tree.length > 0) {
    const height = Math.max(MIN_TAG_LINES, screen.height - shown.length - OTHER_LINES);
    yield* [screen.bold("Tags"), ...tagColumns(tree, height, screen), ""];
  }
  if (shown.length > 0) {
    const keyWidth = Math.max(...shown.map(({ key }) => widthOf(key)));
    yield screen.bold("Properties");
    for (const { key, values } of shown)
      yield `  ${screen.path(key)}${padding(key, keyWidth)}  ${valueLine(values, screen.width - keyWidth - 4, screen)}`;
    if (shown.length < properties.length)
      yield screen.dim(`  +${properties.length - shown.length} more: vori properties`);
    yield "";
  }
  const tags = countOf(byKey.get(ALL_TAGS)?.length ?? 0, "tag");
  yield screen.dim(fit(`${tags}. For a property's values: vori tags --key <name>`, screen.width));
}
