/** The syntax of task fields in the Tasks plugin's two formats, emoji and Dataview. */
import type { TaskPriority } from "../../../common/task-shape.ts";

export const DATE_NAMES = ["created", "start", "scheduled", "due", "cancelled", "done"] as const;
export type DateName = (typeof DATE_NAMES)[number];
export type FieldName = DateName | "priority" | "recurrence" | "onCompletion" | "id" | "dependsOn";
export type TaskFormat = "emoji" | "dataview";

export const isDateName = (name: string): name is DateName => DATE_NAMES.some((each) => each === name);

/** Task priorities, from highest to lowest. */
export const PRIORITIES: TaskPriority[] = ["highest", "high", "medium", "none", "low", "lowest"];

export const PRIORITY_EMOJIS: Record<TaskPriority, string> = {
  highest: "🔺",
  high: "⏫",
  medium: "🔼",
  none: "",
  low: "🔽",
  lowest: "⏬",
};

interface FieldSyntax {
  /** The field's emoji. The Tasks plugin writes the first one and accepts all of them. */
  emojis: string[];
  /** The field's key in the Dataview format, as in `[due:: …]`. */
  key: string;
  /** Regular expression source that matches the field's value. */
  value: string;
}

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const ID = String.raw`[\w\-]+`;

export const FIELD_SYNTAX: Record<FieldName, FieldSyntax> = {
  priority: {
    emojis: Object.values(PRIORITY_EMOJIS).filter(Boolean),
    key: "priority",
    value: "highest|high|medium|lowest|low",
  },
  created: { emojis: ["➕"], key: "created", value: DAY },
  start: { emojis: ["🛫"], key: "start", value: DAY },
  scheduled: { emojis: ["⏳", "⌛"], key: "scheduled", value: DAY },
  due: { emojis: ["📅", "📆", "🗓"], key: "due", value: DAY },
  done: { emojis: ["✅"], key: "completion", value: DAY },
  cancelled: { emojis: ["❌"], key: "cancelled", value: DAY },
  recurrence: { emojis: ["🔁"], key: "repeat", value: "[a-zA-Z0-9,!]+(?: +[a-zA-Z0-9,!]+)*" },
  onCompletion: { emojis: ["🏁"], key: "onCompletion", value: "[a-zA-Z]+" },
  id: { emojis: ["🆔"], key: "id", value: ID },
  dependsOn: { emojis: ["⛔"], key: "dependsOn", value: `${ID}(?: *, *${ID})*` },
};

const FIELD_NAMES = Object.keys(FIELD_SYNTAX).filter((name): name is FieldName => name in FIELD_SYNTAX);

/** A field found in a task's text, between the offsets `start` and `end`. */
export interface WrittenField {
  name: FieldName;
  value: string;
  format: TaskFormat;
  start: number;
  end: number;
}

const either = (part: (name: FieldName) => string): string => `(?:${FIELD_NAMES.map(part).join("|")})`;

/** Pattern for any emoji field. A priority has no separate value, so its emoji is captured as the value. */
const EMOJI_FIELD = either((name) => {
  const sign = `[${FIELD_SYNTAX[name].emojis.join("")}]`;
  return name === "priority" ? `(${sign})\ufe0f?` : `${sign}\ufe0f? *(${FIELD_SYNTAX[name].value})`;
});
const KEY_AND_VALUE = either((name) => `${FIELD_SYNTAX[name].key}:: *(${FIELD_SYNTAX[name].value})`);
const DATAVIEW_FIELD = String.raw`[\[(] *${KEY_AND_VALUE} *[\])](?: *,)?`;

/** The field pattern for each format, with one capture group per entry of `FIELD_NAMES`, in the same order. */
const PATTERNS: Record<TaskFormat, RegExp> = {
  emoji: new RegExp(EMOJI_FIELD, "gu"),
  dataview: new RegExp(DATAVIEW_FIELD, "g"),
};

const hasMixedBrackets = (field: string): boolean => field.startsWith("[") !== field.includes("]");

/** Returns the well-formed fields of one format, wherever they appear in the text. */
export function fieldsIn(text: string, format: TaskFormat): WrittenField[] {
  if (format === "dataview" && !text.includes("::")) return [];
  const fields: WrittenField[] = [];
  for (const match of text.matchAll(PATTERNS[format])) {
    const group = match.findIndex((value, index) => index > 0 && value !== undefined);
    const [name, value = ""] = [FIELD_NAMES[group - 1], match[group]];
    if (name && !(format === "dataview" && hasMixedBrackets(match[0])))
      fields.push({ name, value, format, start: match.index, end: match.index + match[0].length });
  }
  return fields;
}

const TAG_BODY = '#[^ !@#$%^&*(),.?":{}|<>]+';
const TAGS = new RegExp(String.raw`(?<=^|\s)${TAG_BODY}`, "g");
const TAGS_WITH_SPACE = new RegExp(`(?:^|\\s)${TAG_BODY}`, "g");
const ONE_TAG = new RegExp(`^${TAG_BODY}$`);

/**
 * Returns the tags in a text, including the `#`. Uses the Tasks plugin's tag syntax, which is looser than Obsidian's.
 */
export const pluginTagsIn = (text: string): string[] => (text.includes("#") ? (text.match(TAGS) ?? []) : []);

export const withoutPluginTags = (text: string): string => text.replace(TAGS_WITH_SPACE, "").trim();

export interface StrippedTask {
  description: string;
  /** The fields at the end of the line, which the Tasks plugin parses, from left to right. */
  read: WrittenField[];
  /** The fields that the Tasks plugin ignores because other text follows them. They stay in the description. */
  hidden: WrittenField[];
}

/**
 * Strips fields from the end of a task's text until it reaches other text. Tags may appear between fields: `Call ⏫
 * #home 📅 2026-01-02 ^id` has two fields and the description `Call #home`.
 */
export function stripFields(text: string, formats: TaskFormat[]): StrippedTask {
  let rest = text.replace(/ \^[a-zA-Z0-9-]+$/, "").trimEnd();
  const hidden = formats.flatMap((format) => fieldsIn(rest, format)).sort((a, b) => a.start - b.start);
  const read: WrittenField[] = [];
  const tags: string[] = [];
  for (let last = hidden.at(-1); ; last = hidden.at(-1)) {
    if (last && last.end >= rest.length) {
      hidden.pop();
      // Skip a field that starts past the end of `rest`: it was inside a tag that has already been stripped.
      if (last.start < rest.length) read.push(last);
      rest = rest.slice(0, last.start).trimEnd();
      continue;
    }
    const hash = rest.lastIndexOf("#");
    if (hash < 0 || rest.charAt(hash - 1).trim() !== "" || !ONE_TAG.test(rest.slice(hash))) break;
    tags.push(rest.slice(hash));
    rest = rest.slice(0, hash).trimEnd();
  }
  return { description: [rest, ...tags.reverse()].join(" ").trim(), read: read.reverse(), hidden };
}
