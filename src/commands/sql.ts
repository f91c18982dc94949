import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, toggle } from "../cli/command.ts";
import { usageError } from "../common/errors.ts";
import { type JsonObject, textOf } from "../common/json.ts";
import { dumpScript } from "../languages/sql/dump.ts";
import { runSql } from "../languages/sql/run.ts";
import { createTable, TABLES } from "../languages/sql/tables.ts";

export default {
  argument: { name: "statement", description: "One SQLite statement that reads", unless: ["tables", "dump"] },
  flags: {
    tables: toggle("Print the schema"),
    dump: toggle("Print a script that the sqlite3 program loads"),
    ...CHOOSING,
    ...shaping(),
  },
  examples: [
    "sql 'select tag, count(*) n from tags group by tag order by n desc'",
    "sql 'select source, target from links where path is null'",
    "sql --tables",
  ],
  async run({ args, inquiry, argument, choice, presenter }) {
    if (args.has("tables")) {
      const tables = TABLES.map((table) => ({ name: table.name, sql: createTable(table) }));
      if (presenter.format === "table") return presenter.print(tables.map(({ sql }) => sql));
      return presenter.show({ answer: plainAnswer(tables, ["name", "sql"]), noun: "table", columns: ["name", "sql"] });
    }
    const notes = await chooseNotes(inquiry, choice);
    if (args.has("dump")) {
      const idle = ["format", "null", "select", "sort", "limit", "count", "template"].find((flag) => args.has(flag));
      if (idle) throw usageError(`--dump prints a script, so it does not go with --${idle}.`);
      return presenter.print(dumpScript(inquiry.graph, notes));
    }
    const { sqlite } = await import("../languages/sql/wasm-engine.ts");
    const { columns, rows } = runSql(
      sqlite,
      inquiry.graph,
      notes,
      argument,
      args.has("sort") ? undefined : presenter.limit,
    );
    const fileOf = columns.includes("path") ? (row: JsonObject) => inquiry.vault.fileAt(textOf(row.path)) : undefined;
    return presenter.show({ answer: plainAnswer(rows, columns, fileOf), noun: "row", columns });
  },
} satisfies Command;
