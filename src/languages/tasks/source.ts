/** Splits a query into instructions, joining continued lines and expanding presets and placeholders. */
import { getOwn, isObject } from "../../common/json.ts";
import { formatOption } from "../../common/option-names.ts";
import { didYouMean } from "../../common/suggest.ts";
import { excerpt } from "../../common/text.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { InstructionError } from "./errors.ts";
import { placeholderText } from "./functions/index.ts";
import { ELEMENTS } from "./layout.ts";
import { PATH_PARTS, propertyOf } from "./task.ts";

export interface Statement {
  /** The 1-based line on which the statement starts. */
  line: number;
  text: string;
}

/**
 * Splits a query into statements, skipping comments and blank lines. A trailing `\` continues a line, and a trailing
 * `\\` is a literal backslash.
 */
export function statementsIn(source: string): Statement[] {
  const statements: Statement[] = [];
  let unfinished: Statement | undefined;
  for (const [index, line] of source.split(/\r?\n/).entries()) {
    const text = (line.endsWith("\\") ? line.slice(0, -1) : line).trim();
    const statement = unfinished ?? { line: index + 1, text: "" };
    if (!unfinished) statements.push(statement);
    statement.text += statement.text && text ? ` ${text}` : text;
    unfinished = line.endsWith("\\") && !line.endsWith("\\\\") ? statement : undefined;
  }
  return statements.filter(({ text }) => text !== "" && !text.startsWith("#"));
}

const hiding = (...elements: string[]): string => elements.map((element) => `hide ${element}`).join("\n");

const BUILT_IN_PRESETS = new Map([
  ["this_file", "path includes {{query.file.path}}"],
  ["this_folder", "folder includes {{query.file.folder}}"],
  ["this_folder_only", "filter by function task.file.folder === query.file.folder"],
  ["this_root", "root includes {{query.file.root}}"],
  ["hide_date_fields", hiding(...ELEMENTS.filter((element) => element.endsWith(" date")))],
  ["hide_non_date_fields", hiding("id", "depends on", "recurrence rule", "on completion", "priority")],
  ["hide_query_elements", hiding("toolbar", "postpone button", "edit button", "backlink", "task count")],
  ["hide_everything", "preset hide_date_fields\npreset hide_non_date_fields\npreset hide_query_elements"],
]);

/**
 * Returns the instructions that a note's `TQ_…` properties, such as `TQ_short_mode`, prepend to each Tasks query in
 * that note.
 */
export function defaultsOf(note: Note): { origin: string; source: string }[] {
  const switches: [key: string, ifTrue: string, ifFalse: string][] = [
    ["explain", "explain", ""],
    ["short_mode", "short mode", "full mode"],
    ...ELEMENTS.filter((element) => element !== "nested backlink").map((element): [string, string, string] => [
      `show_${element.replaceAll(" ", "_")}`,
      `show ${element}`,
      `hide ${element}`,
    ]),
  ];
  const layout = switches.flatMap(([key, ifTrue, ifFalse]) => {
    const value = propertyOf(note, `TQ_${key}`);
    return value === null ? [] : [value ? ifTrue : ifFalse];
  });
  const extra = propertyOf(note, "TQ_extra_instructions");
  return [
    { origin: `the TQ_ properties of "${note.path}"`, source: layout.join("\n") },
    { origin: `TQ_extra_instructions in "${note.path}"`, source: typeof extra === "string" ? extra : "" },
  ];
}

const PLACEHOLDER = /\{\{(?!\{)(.*?)\}\}/g;
/** Matches placeholders that need JavaScript: expressions, and fields such as `query.file.tags`. */
const IS_CODE = /^(?:query|preset)\b.*[^\w.]|\(|^query\.file\.(?:tags|outlinks|frontmatter|\w+\.length)/;
const PROPERTY_CALL = /^query\.file\.(property|hasProperty)\(\s*(?:'([^']*)'|"([^"]*)")\s*\)$/;

/** Limits on expansion. Presets can include each other, so a few short ones could otherwise exhaust memory. */
const MAX_DEPTH = 20;
const MAX_FILLED_LENGTH = 200_000;
const MAX_INSTRUCTION_LENGTH = 10_000;

export class Expander {
  private filledLength = 0;

  constructor(
    private readonly context: QueryContext,
    private readonly presets: Map<string, string> = BUILT_IN_PRESETS,
    private readonly note: Note | undefined,
  ) {}

  /** Expands a statement's placeholders and presets recursively, and returns the resulting instructions. */
  instructionsOf(text: string, depth = 0): string[] {
    if (text.length > MAX_INSTRUCTION_LENGTH) throw new InstructionError("The instruction is too long.");
    const filled = text.replace(PLACEHOLDER, (_, inside: string) => this.counted(this.placeholder(inside.trim())));
    const presetName = filled === text ? /^preset +(.*)/i.exec(text)?.[1] : undefined;
    if (filled === text && presetName === undefined) return [text];
    if (depth === MAX_DEPTH) throw new InstructionError("A preset or property uses itself.");
    const source = presetName === undefined ? filled : this.counted(this.preset(presetName));
    return statementsIn(source).flatMap((statement) => this.instructionsOf(statement.text, depth + 1));
  }

  private counted(text: string): string {
    this.filledLength += text.length;
    if (this.filledLength > MAX_FILLED_LENGTH)
      throw new InstructionError("Its presets and properties make the query too long.");
    return text;
  }

  private preset(name: string): string {
    const text = this.presets.get(name);
    if (text !== undefined) return text;
    const names = [...this.presets.keys()];
    const others = names.length > 0 ? ` There are ${excerpt(names.join(", "), 300)}.` : "";
    throw new InstructionError(
      `The Tasks plugin's settings have no preset "${name}".${didYouMean(name, names) || others}`,
    );
  }

  private placeholder(inside: string): string {
    if (inside.startsWith("!")) return "";
    if (/^preset\.[^\s(]+$/.test(inside)) return this.preset(inside.slice("preset.".length));
    const shown = `{{${excerpt(inside)}}}`;
    const part = inside.startsWith("query.file.") ? getOwn(PATH_PARTS, inside.slice("query.file.".length)) : undefined;
    const [, method, single, double] = PROPERTY_CALL.exec(inside) ?? [];
    if (!part && !method) {
      if (IS_CODE.test(inside)) return placeholderText(this.context, this.note, inside, this.presets);
      const names = Object.keys(PATH_PARTS).map((name) => `query.file.${name}`);
      throw new InstructionError(`${shown} is no placeholder of the Tasks plugin.${didYouMean(inside, names)}`);
    }
    if (!this.note)
      throw new InstructionError(
        `${shown} stands for the note that holds the query. Name one with ${formatOption("this")}.`,
      );
    if (part) return part(this.note);
    const name = single ?? double ?? "";
    const value = propertyOf(this.note, name);
    if (method === "hasProperty") return String(value !== null);
    if (value === null) throw new InstructionError(`"${this.note.path}" has no value for the property "${name}".`);
    return isObject(value) ? JSON.stringify(value) : String(value);
  }
}
