import { type Command, type Flags, option, repeatable, toggle } from "./command.ts";

const FORMATS = ["table", "json", "jsonl", "csv", "tsv", "md", "yaml", "paths"];
export const COLOR_MODES = ["auto", "always", "never"];

export const CHOOSING: Flags = {
  tag: repeatable(option("test", "A tag, or key=value (also != < <= > >=)", "tag")),
  hashtag: repeatable(option("name", "A tag in the body", "tag")),
  filter: repeatable(option("expr", "A Bases expression that must be true")),
  include: repeatable(option("glob", "Only paths that match a glob or folder")),
  exclude: repeatable(option("glob", "No paths that match a glob or folder")),
  "no-ignore": toggle("Also Obsidian's excluded files"),
};

const QUIET: Flags = { quiet: { ...toggle("No warnings or hints"), alias: "q" } };

/** `extraFormats` are those that one command adds. */
export function shaping(...extraFormats: string[]): Flags {
  const formats = [...FORMATS, ...extraFormats];
  return {
    format: option(
      "name",
      extraFormats.length > 0 ? `${extraFormats.join(", ")}, json, csv, md, yaml, …` : formats.join(", "),
      formats,
    ),
    json: toggle("Short for --format json"),
    null: { ...toggle("Paths, each ended by NUL, for xargs -0"), alias: "0" },
    select: repeatable(option("a,b", "Columns: keys, properties or expressions", "key")),
    sort: repeatable(option("key", "Sort by a column; key:desc reverses", "key")),
    limit: option("n", "At most n rows"),
    count: toggle("Only the number of rows"),
    template: option("text", "One line a row: '{{title}} {{status}}'"),
    color: option("when", COLOR_MODES.join(", "), COLOR_MODES),
    ...QUIET,
  };
}

export const HELP: Flags = { help: { ...toggle("Show this help"), alias: "h" } };

export const NOTE_ARGUMENT: NonNullable<Command["argument"]> = {
  name: "note",
  description: "A path, name, alias or title",
  completes: "note",
};
