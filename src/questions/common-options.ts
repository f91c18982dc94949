import { FLAVORS } from "../core/sites/index.ts";
import type { Argument } from "./definition.ts";
import { list, type Option, oneOf, text, toggle, wholeNumber } from "./options.ts";

const now: Option<string | Date> = {
  kind: "instant",
  valueHint: "time",
  description: "Use this date or time as the current one",
};

/** Options that every question takes. */
export const QUERY_OPTIONS = { now, fields: toggle("Treat inline key:: value fields as properties") };

/** Options for opening a vault. The library and the MCP server take them once, not for each question. */
export const VAULT_OPTIONS = {
  flavor: oneOf("kind", `Read the folder as ${FLAVORS.slice(0, 4).join(", ")}, …`, FLAVORS),
  noConfig: toggle("Do not read .vori.yaml"),
};

export const FILTER_OPTIONS = {
  tag: list(
    text("test", "A tag (a,b is either; !a is not), or key=value (also != < <= > >=)", {
      completes: "tag",
      alias: "t",
    }),
  ),
  hashtag: list(text("name", "A tag in the text, not in the properties", { completes: "tag" })),
  filter: list(text("expr", "Only notes for which a Bases expression is true")),
  include: list(text("glob", "Only paths that match a glob or folder")),
  exclude: list(text("glob", "Skip paths that match a glob or folder")),
  noIgnore: toggle("Include Obsidian's excluded files"),
  noTemplates: toggle("Skip the template folders"),
};

export const NO_COMMENTS = toggle("Remove %% and HTML comments");

export const SORT_OPTIONS = {
  sort: list(text("key", "Sort by a column; key:desc reverses", { completes: "key", repeats: "outrank" })),
  limit: wholeNumber("Show at most n rows", 0, { alias: "n" }),
};

/** The options of a question that lists rows from chosen notes. */
export const LIST_OPTIONS = { ...FILTER_OPTIONS, ...SORT_OPTIONS };

export const SELECT = list(text("a,b", "Show these columns: keys, properties or expressions", { completes: "key" }));

export const THIS = text("note", 'The note that "this" means', { completes: "note" });

export const NOTE_ARGUMENT: Argument = { name: "note", description: "A path, name, alias or title", completes: "note" };
