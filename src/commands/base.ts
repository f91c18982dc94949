import { plainAnswer } from "../answers/answer.ts";
import { findViews, type PlacedView, viewsIn } from "../answers/base-view.ts";
import type { Call } from "../cli/call.ts";
import { command } from "../cli/command.ts";
import { standardInput } from "../cli/standard-input.ts";
import { stdout } from "../cli/streams.ts";
import { distinct } from "../common/collections.ts";
import { causeOf, notFound } from "../common/errors.ts";
import type { JsonObject } from "../common/json.ts";
import { lookUp } from "../core/select/find.ts";
import { readNamedText } from "../core/vault/read-file.ts";
import { tryStat } from "../core/vault/system.ts";
import { asShown } from "../languages/bases/as-shown.ts";
import { parseTemplate } from "../output/template.ts";
import { gridOf, groupColumn, onScreen } from "../output/views/base.ts";
import { groupedMarkdown } from "../output/views/groups.ts";
import base, { viewAnswer } from "../questions/base.ts";
import bases from "../questions/bases.ts";
import type { Argument } from "../questions/definition.ts";
import { toggle } from "../questions/options.ts";

const ARGUMENT: Argument = {
  name: "base",
  description: "A .base file, a note that holds a base, or - for stdin",
  completes: "base",
  unless: ["list"],
};

/**
 * Loads the views of the named base. Unlike the library, the command also accepts standard input or a file outside the
 * vault.
 */
function viewsOf({ context, argument }: Call): PlacedView[] {
  const isOutside = argument === "-" || (/\.base$/i.test(argument) && tryStat(argument) && !lookUp(context, argument));
  if (!isOutside) return findViews(context, argument);
  const origin = argument === "-" ? "standard input" : argument;
  let yaml: string;
  try {
    yaml = argument === "-" ? standardInput() : readNamedText(argument);
  } catch (error) {
    throw notFound(`Cannot read ${origin}: ${causeOf(error)}.`);
  }
  return viewsIn(yaml, origin);
}

export default command(
  { ...base, argument: ARGUMENT },
  {
    options: { views: toggle("List the views"), list: toggle("List the bases of the vault") },
    examples: [
      "base --list",
      "base Plants",
      "base Plants --views",
      "base Plants --view 'In this bed' --this 'South bed'",
    ],
    async run(call, options) {
      const { context, presenter } = call;
      if (options.list)
        return presenter.show({
          answer: await bases.ask(context, options, ""),
          noun: "base",
          columns: ["path", "views"],
        });
      const views = viewsOf(call);
      if (options.views) {
        const rows = views.map(({ view: { name, type }, base }) => ({ name, type, base: base.origin }));
        return presenter.show({
          answer: plainAnswer(rows, ["name", "type", "base"]),
          noun: "view",
          columns: ["name", "type", "base"],
        });
      }
      // Select the names in the template as columns, so that formulas work there too.
      const names = options.template === undefined ? undefined : parseTemplate(options.template).names;
      const isOnScreen = stdout.terminal !== null && presenter.format === "table" && !names;
      const answer = await viewAnswer(
        context,
        views,
        { ...options, select: names ?? options.select },
        isOnScreen ? asShown : undefined,
      );
      const { result } = answer;
      const ids = new Map(names?.map((name, index) => [name, result.columns[index]?.id ?? name]));
      const columns = result.columns.map(({ id, name }) => ({
        name,
        value: (row: JsonObject) => answer.cell(row, id),
      }));
      return presenter.show({
        answer: {
          ...answer,
          keys: distinct([...ids.keys(), ...answer.keys]),
          cell: (row, key) => answer.cell(row, ids.get(key) ?? key),
        },
        noun: "row",
        columns: presenter.format.endsWith("sv") && !options.select ? [...columns, ...groupColumn(answer)] : columns,
        terminal: (_, screen) => onScreen(answer, options.select !== undefined, screen),
        formats: { md: () => groupedMarkdown(gridOf(answer)) },
      });
    },
  },
);
