import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { type JsonObject, textOf } from "../common/json.ts";
import { runSql } from "../languages/sql/run.ts";
import { createTable, TABLES } from "../languages/sql/tables.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";

export default question({
  summary: "A SQLite statement over the vault",
  about: `Runs one read-only SQLite statement. frontmatter and cells are JSON; links.path is null for a broken link.\n${TABLES.map(createTable).join("\n")}`,
  argument: { name: "statement", description: "One SQLite statement that reads" },
  options: LIST_OPTIONS,
  stopsAtLimit: true,
  async ask(context, options, statement) {
    const notes = await chooseNotes(context, options);
    const { sqlite } = await (context.options.isStoppable
      ? import("../languages/sql/stoppable-engine.ts")
      : import("../languages/sql/wasm-engine.ts"));
    const most = options.sort?.length ? undefined : options.limit;
    const { columns, rows } = runSql(sqlite, context, notes, statement, most);
    const fileOf = columns.includes("path") ? (row: JsonObject) => context.vault.fileAt(textOf(row.path)) : undefined;
    return { ...plainAnswer(rows, columns, fileOf), isPartial: rows.length === most };
  },
});
