import { groupBy } from "../../common/collections.ts";
import { countOf } from "../../common/text.ts";
import { ALL_TAGS, BODY_TAGS, type ValueCount } from "../../core/facts/value-counts.ts";
import { fit, padding, widthOf } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

const MAX_TAG_LINES = 12;
const MAX_PROPERTIES = 60;
const MAX_LABEL_WIDTH = 28;

const label = (text: string, room = MAX_LABEL_WIDTH): string =>
  fit(oneLine(text) || "(empty)", Math.min(room, MAX_LABEL_WIDTH));

/** Formats as many of a property's values as fit on one line, most used first. */
function valueLine(counts: ValueCount[], room: number, screen: Screen): string {
  const parts: string[] = [];
  let left = room;
  for (const [index, { value, count }] of counts.entries()) {
    const reserve = index < counts.length - 1 ? `  +${counts.length} more`.length : 0;
    const text = label(value, index === 0 ? Math.max(4, left - reserve - ` ${count}`.length) : undefined);
    left -= widthOf(text) + ` ${count}`.length;
    if (left < reserve && index > 0) return [...parts, screen.dim(`+${counts.length - index} more`)].join("  ");
    parts.push(`${text} ${screen.dim(String(count))}`);
    left -= 2;
  }
  return parts.join("  ");
}

function* tagColumns(tags: ValueCount[], screen: Screen): Lines {
  const countWidth = String(tags[0]?.count).length;
  const names = tags.slice(0, MAX_TAG_LINES * 10).map(({ value }) => label(`#${value}`, screen.width - countWidth - 3));
  const nameWidth = Math.max(...names.map(widthOf));
  const columns = Math.max(1, Math.floor(screen.width / (countWidth + nameWidth + 3)));
  const shown = Math.min(names.length, columns * MAX_TAG_LINES);
  const lines = Math.ceil(shown / columns);
  const cells = names
    .slice(0, shown)
    .map(
      (name, index) =>
        `  ${screen.dim(String(tags[index]?.count).padStart(countWidth))} ${name}${padding(name, nameWidth)}`,
    );
  for (let line = 0; line < lines; line++)
    yield cells
      .filter((_, index) => index % lines === line)
      .join("")
      .trimEnd();
  if (shown < tags.length) yield screen.dim(`  +${tags.length - shown} more: --key '#tags'`);
}

/** About a screenful however large the vault: the commonest tags, and a line for each of the commonest properties. */
export function* valueOverview(counts: ValueCount[], screen: Screen): Lines {
  const byKey = groupBy(counts, ({ key }) => key);
  const tags = byKey.get(ALL_TAGS) ?? [];
  const uses = (values: ValueCount[]): number => values.reduce((total, { count }) => total + count, 0);
  const properties = [...byKey]
    .filter(([key]) => key !== ALL_TAGS && key !== BODY_TAGS)
    .sort(([, a], [, b]) => uses(b) - uses(a));
  if (properties.length > 0) {
    const shown = properties
      .slice(0, MAX_PROPERTIES)
      .map(([key, values]) => ({ key: label(key, Math.floor(screen.width / 4)), values }));
    const keyWidth = Math.max(...shown.map(({ key }) => widthOf(key)));
    yield screen.bold("Properties");
    for (const { key, values } of shown)
      yield `  ${screen.path(key)}${padding(key, keyWidth)}  ${valueLine(values, screen.width - keyWidth - 4, screen)}`;
    if (shown.length < properties.length)
      yield screen.dim(`  +${properties.length - shown.length} more: vori properties`);
    yield "";
  }
  if (tags.length > 0) yield* [screen.bold("Tags"), ...tagColumns(tags, screen), ""];
  yield screen.dim(
    fit(
      `${countOf(properties.length, "property")}, ${countOf(tags.length, "tag")}; --key <name> lists every value of one`,
      screen.width,
    ),
  );
}
