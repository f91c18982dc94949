import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { command } from "../cli/command.ts";
import { usageError } from "../common/errors.ts";
import { dumpScript } from "../languages/sql/dump.ts";
import { createTable, TABLES } from "../languages/sql/tables.ts";
import { toggle } from "../questions/options.ts";
import sql from "../questions/sql.ts";

export default command(
  { ...sql, argument: sql.argument && { ...sql.argument, unless: ["tables", "dump"] } },
  {
    options: { tables: toggle("Print the schema"), dump: toggle("Print a script that the sqlite3 program loads") },
    examples: [
      "sql 'select tag, count(*) n from tags group by tag order by n desc'",
      "sql 'select source, target from links where path is null'",
      "sql --tables",
    ],
    async run({ context, argument, presenter, invocation }, options) {
      if (options.tables) {
        const tables = TABLES.map((table) => ({ name: table.name, sql: createTable(table) }));
        if (presenter.format === "table") return presenter.print(tables.map(({ sql }) => sql));
        return presenter.show({
          answer: plainAnswer(tables, ["name", "sql"]),
          noun: "table",
          columns: ["name", "sql"],
        });
      }
      if (options.dump) {
        const idle = ["format", "null", "select", "sort", "limit", "count", "template"].find(
          (flag) => flag in invocation.given,
        );
        if (idle) throw usageError(`--dump prints a script, so it does not go with --${idle}.`);
        return presenter.print(dumpScript(context, await chooseNotes(context, options)));
      }
      const answer = await sql.ask(context, options, argument);
      return presenter.show({ answer, noun: "row", columns: answer.keys });
    },
  },
);
