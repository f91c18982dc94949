import { FLAVORS } from "../core/sites/index.ts";
import type { Argument } from "./definition.ts";
import { list, type Option, oneOf, text, toggle, wholeNumber } from "./options.ts";

const now: Option<string | Date> = {
  kind: "instant",
  valueHint: "time",
  description: "Answer as at this date or time",
};

/** Options that every question takes. */
export const QUERY_OPTIONS = { now, fields: toggle("Inline key:: value fields count as properties") };

/** Options for opening a vault. The library and the MCP server take them once, not for each question. */
export const VAULT_OPTIONS = {
  flavor: oneOf("kind", `Read it as ${FLAVORS.slice(0, 4).join(", ")}, …`, FLAVORS),
  noConfig: toggle("Do not read .vori.yaml"),
};

export const FILTER_OPTIONS = {
  tag: list(text("test", "A tag, or key=value (also != < <= > >=)", { completes: "tag", alias: "t" })),
  hashtag: list(text("name", "A tag in the body", { completes: "tag" })),
  filter: list(text("expr", "A Bases expression that must be true")),
  include: list(text("glob", "Only paths that match a glob or folder")),
  exclude: list(text("glob", "No paths that match a glob or folder")),
  noIgnore: toggle("Also Obsidian's excluded files"),
  noTemplates: toggle("Leave out the template folders"),
};

export const NO_COMMENTS = toggle("Take out %% and HTML comments, as pages do");

export const SORT_OPTIONS = {
  sort: list(text("key", "Sort by a column; key:desc reverses", { completes: "key", repeats: "outrank" })),
  limit: wholeNumber("At most n rows", 0, { alias: "n" }),
};

/** The options of a question that lists rows from chosen notes. */
export const LIST_OPTIONS = { ...FILTER_OPTIONS, ...SORT_OPTIONS };

export const SELECT = list(text("a,b", "Columns: keys, properties or expressions", { completes: "key" }));

export const THIS = text("note", 'The note that "this" means', { completes: "note" });

export const NOTE_ARGUMENT: Argument = { name: "note", description: "A path, name, alias or title", completes: "note" };
