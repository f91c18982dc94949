import { type QUERY_OPTIONS, SELECT, type SORT_OPTIONS, type VAULT_OPTIONS } from "../questions/common-options.ts";
import { oneOf, text, toggle } from "../questions/options.ts";

const FORMATS = ["table", "json", "jsonl", "csv", "tsv", "md", "yaml", "paths"];
const COLOR_MODES = ["auto", "always", "never"];

/** Flags that every command takes. */
export const GLOBAL_FLAGS = {
  vault: text("folder", "The vault, so that no argument is taken for it", { completes: "file" }),
  quiet: toggle("No warnings or hints", { alias: "q" }),
  help: toggle("Show this help", { alias: "h" }),
};

export const WATCH_FLAGS = { watch: toggle("Answer again whenever the answer changes") };

/** Returns the output flags. `extraFormats` are additional values of `--format` for one command. */
export function outputFlags(...extraFormats: string[]) {
  const described = extraFormats.length > 0 ? [...extraFormats, "json, csv, md, yaml, …"] : FORMATS;
  return {
    format: oneOf("name", described.join(", "), [...FORMATS, ...extraFormats], {
      yieldsTo: ["null", "template", "body"],
    }),
    json: toggle("Short for --format json"),
    paths: toggle("Short for --format paths", { alias: "l" }),
    null: toggle("Paths, each ended by NUL, for xargs -0", { alias: "0", yieldsTo: ["format", "template"] }),
    select: SELECT,
    count: toggle("Only the number of rows", { alias: "c" }),
    template: text("text", "One line a row: '{{title}} {{status}}'", { yieldsTo: ["format", "null"] }),
    color: oneOf("when", COLOR_MODES.join(", "), COLOR_MODES),
  };
}

export type OutputFlags = ReturnType<typeof outputFlags> & typeof SORT_OPTIONS & typeof GLOBAL_FLAGS;

/** The flags that most commands share. */
export type Common = OutputFlags & typeof QUERY_OPTIONS & typeof VAULT_OPTIONS;
