import { groupBy } from "../../common/collections.ts";
import { compareText } from "../../common/text.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

interface CalendarEntry {
  /** An ISO date, such as `2026-06-15`. */
  day: string;
  name: string;
}

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Mo  Tu  We  Th  Fr  Sa  Su";

function* monthGrid(month: string, marked: Set<number>, screen: Screen): Lines {
  const date = new Date(`${month}-01T00:00Z`);
  const daysSinceMonday = (date.getUTCDay() + 6) % 7;
  const cells: string[] = Array(daysSinceMonday).fill("   ");
  const index = date.getUTCMonth();
  yield screen.bold(`${MONTHS[index]} ${date.getUTCFullYear()}`);
  yield screen.dim(WEEKDAYS);
  for (let day = 1; date.getUTCMonth() === index; date.setUTCDate(++day)) {
    const number = String(day).padStart(2);
    cells.push(marked.has(day) ? screen.mark(`${number}*`) : `${number} `);
  }
  while (cells.length > 0) yield cells.splice(0, 7).join(" ").trimEnd();
}

/** Draws a grid for each month that has entries, with those days starred, and lists the entries below it. */
export function* calendar(entries: CalendarEntry[], screen: Screen): Lines {
  const byMonth = groupBy(
    entries.toSorted((a, b) => compareText(a.day, b.day)),
    ({ day }) => day.slice(0, -3),
  );
  for (const [index, [month, own]] of [...byMonth].entries()) {
    const byDay = groupBy(own, ({ day }) => Number(day.slice(-2)));
    if (index > 0) yield "";
    yield* monthGrid(month, new Set(byDay.keys()), screen);
    yield "";
    for (const [day, ofDay] of byDay)
      yield `${screen.mark(String(day).padStart(2))}  ${fit(oneLine(ofDay.map(({ name }) => name).join(", ")), screen.width - 4)}`;
  }
}
