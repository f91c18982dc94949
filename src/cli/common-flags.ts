import { type QUERY_OPTIONS, SELECT, type SORT_OPTIONS, type VAULT_OPTIONS } from "../questions/common-options.ts";
import { oneOf, text, toggle } from "../questions/options.ts";
import { HYPERLINK_MODES } from "./hyperlinks.ts";

const FORMATS = ["table", "json", "jsonl", "csv", "tsv", "md", "yaml", "paths"];
const COLOR_MODES = ["auto", "always", "never"];

/** Flags that every command takes. */
export const GLOBAL_FLAGS = {
  vault: text("folder", "Vault folder or name", { completes: "file" }),
  quiet: toggle("Hide warnings and hints", { alias: "q" }),
  help: toggle("Show help (-h for a summary)", { alias: "h" }),
};

export const WATCH_FLAGS = { watch: toggle("Print the answer again whenever it changes") };

/** Returns the output flags. `extraFormats` are additional values of `--format` for one command. */
export function outputFlags(...extraFormats: string[]) {
  const formats = [...FORMATS, ...extraFormats];
  return {
    format: oneOf("name", formats.join(", "), formats, {
      yieldsTo: ["null", "template", "body"],
    }),
    json: toggle("Print JSON"),
    paths: toggle("Print only paths", { alias: "l" }),
    null: toggle("Print paths separated by NUL, for xargs -0", { alias: "0", yieldsTo: ["format", "template"] }),
    select: SELECT,
    count: toggle("Print only the number of rows", { alias: "c" }),
    template: text("text", "Print each row as text: '{{title}} {{status}}'", { yieldsTo: ["format", "null"] }),
    color: oneOf("when", `Use colour: ${COLOR_MODES.join(", ")}`, COLOR_MODES),
    hyperlinks: oneOf("kind", `Make paths clickable: ${HYPERLINK_MODES.join(", ")}`, HYPERLINK_MODES),
  };
}

export type OutputFlags = ReturnType<typeof outputFlags> & typeof SORT_OPTIONS & typeof GLOBAL_FLAGS;

/** The flags that most commands share. */
export type Common = OutputFlags & typeof QUERY_OPTIONS & typeof VAULT_OPTIONS;

/**
 * The output flags plus `--format grep`. A top-level `format: grep` in the settings stays limited to `search`, as
 * released.
 */
export function outputFlagsWithGrep(...extraFormats: string[]): ReturnType<typeof outputFlags> {
  const flags = outputFlags("grep", ...extraFormats);
  return { ...flags, format: { ...flags.format, sectionOnly: ["grep"] } };
}
