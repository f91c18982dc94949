import { plainAnswer } from "../answers/answer.ts";
import { askBase, type BaseOptions, findViews, type PlacedView, viewsIn } from "../answers/base-view.ts";
import { usageError } from "../common/errors.ts";
import { textOf } from "../common/json.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Present } from "../languages/bases/view.ts";
import { LIST_OPTIONS, SELECT, THIS } from "./common-options.ts";
import { question } from "./definition.ts";
import { text } from "./options.ts";

export async function viewAnswer(context: QueryContext, views: PlacedView[], options: BaseOptions, present?: Present) {
  const shown = await askBase(context, views, options, present);
  const { view, columns, rows, groups, summaries } = shown.result;
  return {
    ...shown,
    ...plainAnswer(rows, ["file.path"], (row) => context.vault.fileAt(textOf(row["file.path"]))),
    isShaped: true,
    document: () => shown.result,
    outline: {
      view,
      views: views.map((each) => each.view.name),
      columns,
      groups: groups.map(({ rows: _, ...group }) => group),
      summaries,
    },
  };
}

export default question({
  summary: "A view of an Obsidian base",
  about:
    "Runs a view of an Obsidian base. A row has file.path and the ids of the view's columns, which `columns` lists.",
  argument: {
    name: "base",
    description: "A .base file, or a note that holds a base",
    completes: "base",
    unless: ["yaml"],
  },
  options: {
    yaml: text("text", "The text of a base, in place of its name", { interfaces: ["mcp"] }),
    view: text("name", "The view to run (default: the first)", { completes: "view" }),
    this: THIS,
    select: SELECT,
    ...LIST_OPTIONS,
  },
  async ask(context, { yaml, ...options }, name) {
    if (yaml !== undefined && name !== "") throw usageError("Give either base or yaml.");
    return viewAnswer(context, yaml === undefined ? findViews(context, name) : viewsIn(yaml, "yaml"), options);
  },
});
