import { type ARRANGING, SELECT } from "../questions/common-options.ts";
import { oneOf, text, toggle } from "../questions/options.ts";

const FORMATS = ["table", "json", "jsonl", "csv", "tsv", "md", "yaml", "paths"];
const COLOR_MODES = ["auto", "always", "never"];

/** Every command takes these. */
export const PRINTING = {
  quiet: toggle("No warnings or hints", { alias: "q" }),
  help: toggle("Show this help", { alias: "h" }),
};

/** `extraFormats` are those that one command adds. */
export function shaping(...extraFormats: string[]) {
  const described = extraFormats.length > 0 ? [...extraFormats, "json, csv, md, yaml, …"] : FORMATS;
  return {
    format: oneOf("name", described.join(", "), [...FORMATS, ...extraFormats]),
    json: toggle("Short for --format json"),
    null: toggle("Paths, each ended by NUL, for xargs -0", { alias: "0" }),
    select: SELECT,
    count: toggle("Only the number of rows"),
    template: text("text", "One line a row: '{{title}} {{status}}'"),
    color: oneOf("when", COLOR_MODES.join(", "), COLOR_MODES),
  };
}

export type Shaping = ReturnType<typeof shaping> & typeof ARRANGING & typeof PRINTING;
