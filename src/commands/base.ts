import { plainAnswer } from "../answers/answer.ts";
import { type BaseAnswer, findViews, type PlacedView, viewsIn } from "../answers/base-view.ts";
import type { Call } from "../cli/call.ts";
import { command } from "../cli/command.ts";
import { distinct } from "../common/collections.ts";
import { causeOf, notFound } from "../common/errors.ts";
import { getOwn, type Json, type JsonObject, textOf } from "../common/json.ts";
import { lookUp } from "../graph/find.ts";
import { parseTemplate } from "../output/template.ts";
import { type GroupedGrid, groupedMarkdown, groupedTable } from "../output/views/groups.ts";
import base, { viewAnswer } from "../questions/base.ts";
import type { Argument } from "../questions/definition.ts";
import { toggle } from "../questions/options.ts";
import { readNamedText } from "../vault/read-file.ts";
import { statOrNothing } from "../vault/system.ts";

const ARGUMENT: Argument = {
  name: "base",
  description: "A .base file, a note that holds a base, or - for stdin",
  completes: "base",
};

/** Only here, and not in the library, may a base come from outside the vault. */
function viewsOf({ inquiry, argument }: Call): PlacedView[] {
  const isOutside =
    argument === "-" || (/\.base$/i.test(argument) && statOrNothing(argument) && !lookUp(inquiry.graph, argument));
  if (!isOutside) return findViews(inquiry, argument);
  const origin = argument === "-" ? "standard input" : argument;
  let yaml: string;
  try {
    yaml = readNamedText(argument === "-" ? 0 : argument);
  } catch (error) {
    throw notFound(`Cannot read ${origin}: ${causeOf(error)}.`);
  }
  return viewsIn(yaml, origin);
}

function gridOf({ result, groupName, summaries }: BaseAnswer): GroupedGrid {
  const cells = (rows: JsonObject[]): Json[][] =>
    rows.map((row) => result.columns.map(({ id }) => getOwn(row, id) ?? null));
  const described = (values: JsonObject): string[] =>
    summaries.map(({ id, column, name }) => `${name} of ${column}: ${textOf(getOwn(values, id)) || "(none)"}`);
  const groups = result.groups.map(({ key, rows, summaries: own }) => ({
    key,
    rows: cells(rows),
    summaries: described(own),
  }));
  return {
    headers: result.columns.map(({ name }) => name),
    groupName,
    groups: groupName === undefined ? [{ key: null, rows: cells(result.rows), summaries: [] }] : groups,
    summaries: described(result.summaries),
  };
}

export default command(
  { ...base, argument: ARGUMENT },
  {
    options: { views: toggle("List the views") },
    examples: ["base Plants", "base Plants --views", "base Plants --view 'In this bed' --this 'South bed'"],
    async run(call, options) {
      const { inquiry, presenter } = call;
      const views = viewsOf(call);
      if (options.views) {
        const rows = views.map(({ view: { name, type }, base }) => ({ name, type, base: base.origin }));
        return presenter.show({
          answer: plainAnswer(rows, ["name", "type", "base"]),
          noun: "view",
          columns: ["name", "type", "base"],
        });
      }
      // The names in a template are columns too, and may be formulas.
      const names = options.template === undefined ? undefined : parseTemplate(options.template).names;
      const answer = await viewAnswer(inquiry, views, { ...options, select: names ?? options.select });
      const { result } = answer;
      const ids = new Map(names?.map((name, index) => [name, result.columns[index]?.id ?? name]));
      return presenter.show({
        answer: {
          ...answer,
          keys: distinct([...ids.keys(), ...answer.keys]),
          cell: (row, key) => answer.cell(row, ids.get(key) ?? key),
        },
        noun: "row",
        columns: result.columns.map(({ id, name }) => ({ name, value: (row: JsonObject) => answer.cell(row, id) })),
        terminal: (_, screen) => groupedTable(gridOf(answer), screen),
        formats: { md: () => groupedMarkdown(gridOf(answer)) },
      });
    },
  },
);
