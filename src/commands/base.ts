import { plainAnswer } from "../answers/answer.ts";
import { askBase, type BaseAnswer, findViews, type PlacedView, viewsIn } from "../answers/base-view.ts";
import type { Call } from "../cli/call.ts";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option, toggle } from "../cli/command.ts";
import { distinct } from "../common/collections.ts";
import { causeOf, notFound } from "../common/errors.ts";
import { getOwn, type Json, type JsonObject, textOf } from "../common/json.ts";
import { lookUp } from "../graph/find.ts";
import { parseTemplate } from "../output/template.ts";
import { type GroupedGrid, groupedMarkdown, groupedTable } from "../output/views/groups.ts";
import { readNamedText } from "../vault/read-file.ts";
import { statOrNothing } from "../vault/system.ts";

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

export default {
  argument: { name: "base", description: "A .base file, a note that holds a base, or - for stdin", completes: "base" },
  flags: {
    view: option("name", "The view to run (default: the first)"),
    views: toggle("List the views"),
    this: option("note", 'The note that "this" means', "note"),
    ...CHOOSING,
    ...shaping(),
  },
  examples: ["base Plants", "base Plants --views", "base Plants --view 'In this bed' --this 'South bed'"],
  async run(call) {
    const { args, inquiry, choice, presenter } = call;
    const views = viewsOf(call);
    if (args.has("views")) {
      const rows = views.map(({ view: { name, type }, base }) => ({ name, type, base: base.origin }));
      return presenter.show({
        answer: plainAnswer(rows, ["name", "type", "base"]),
        noun: "view",
        columns: ["name", "type", "base"],
      });
    }
    // The names in a template are columns too, and may be formulas.
    const select = args.has("template") ? parseTemplate(args.text("template") ?? "").names : args.texts("select");
    const refinement = {
      view: args.text("view"),
      this: args.text("this"),
      select,
      sort: args.texts("sort"),
      limit: presenter.limit,
    };
    const answer = await askBase(inquiry, views, { ...choice, ...refinement });
    const { result } = answer;
    const ids = new Map(
      args.has("template") ? select.map((name, index) => [name, result.columns[index]?.id ?? name]) : [],
    );
    const rows = plainAnswer(result.rows, distinct([...ids.keys(), "file.path"]), (row) =>
      inquiry.vault.fileAt(textOf(row["file.path"])),
    );
    return presenter.show({
      answer: { ...rows, cell: (row, key) => rows.cell(row, ids.get(key) ?? key) },
      noun: "row",
      columns: result.columns.map(({ id, name }) => ({ name, value: (row: JsonObject) => rows.cell(row, id) })),
      isShaped: true,
      document: () => result,
      terminal: (_, screen) => groupedTable(gridOf(answer), screen),
      formats: { md: () => groupedMarkdown(gridOf(answer)) },
    });
  },
} satisfies Command;
