import { cached } from "../common/collections.ts";
import type { Json } from "../common/json.ts";
import { fold } from "../common/text.ts";
import { sortRows } from "../select/sort.ts";
import type { Column } from "./columns.ts";

export interface Group<Row> {
  key: Json;
  rows: Row[];
}

/** In the order of the keys, with the rows that have none last. A list puts its row in the group of each item. */
export function groupRows<Row>(rows: Row[], { name, value }: Column<Row>): Group<Row>[] {
  const isTags = name === "tags" || name === "hashtags";
  const groups = new Map<string, Group<Row>>();
  for (const row of rows) {
    const items = [value(row)].flat().filter((item) => item !== null && item !== "");
    for (const key of items.length > 0 ? items : [null]) {
      const group = cached(
        groups,
        JSON.stringify(isTags && typeof key === "string" ? fold(key) : key),
        (): Group<Row> => ({ key, rows: [] }),
      );
      if (group.rows.at(-1) !== row) group.rows.push(row);
    }
  }
  return sortRows([...groups.values()], [{ value: ({ key }) => key, descending: false, textStaysText: false }]);
}
