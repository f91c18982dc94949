/** The `task-field` rule: reports text that looks like a task field but that the Tasks plugin will not parse. */
import { applyEdits, sortEdits } from "../../common/edits.ts";
import { excerpt } from "../../common/text.ts";
import { isProse } from "../../core/facts/task/details.ts";
import { dayOf, isRealDay, standardRule } from "../../core/facts/task/fields.ts";
import { looseDay } from "../../core/facts/task/loose-dates.ts";
import { TASKS_PLUGIN, taskSettingsOf } from "../../core/facts/task/settings.ts";
import {
  DATE_NAMES,
  FIELD_SYNTAX,
  fieldsIn,
  isDateName,
  stripFields,
  type TaskFormat,
  type WrittenField,
} from "../../core/facts/task/syntax.ts";
import { documentOf } from "../../core/markdown/scan.ts";
import { scanSpans } from "../../core/markdown/spans.ts";
import { Note } from "../../core/vault/note.ts";
import { hasPlaceholder } from "../../core/vault/placeholders.ts";
import { taskLinesOf } from "../../languages/tasks/task.ts";
import { perFile } from "../violation.ts";

const FORMAT_NAMES: Record<TaskFormat, string> = { emoji: "emoji", dataview: "Dataview" };

/** Masks inline code with backticks of the same length, so that offsets stay valid. */
function withoutCode(text: string): string {
  const code = text.includes("`") ? scanSpans(documentOf(text)).code : [];
  const blanks = code.map(({ start, end }) => ({ start, end, text: "`".repeat(end - start) }));
  return applyEdits(text, blanks);
}

/** Finds dates in a form that the Tasks plugin rejects, such as `📅 2026-3-5` or `[Due:: [[2026-03-05]]]`. */
function misspelledDates(text: string, format: TaskFormat): string[] {
  // Ignore single colons: nobody expects the Tasks plugin to read `due: 5 May 2026` as a field.
  const marked = text.replace(/(?<!:):(?!:)/g, " ");
  return DATE_NAMES.flatMap((name) => {
    let looksLikeDate = false;
    const day = looseDay(marked, name, (_, written) => {
      looksLikeDate ||= /^(?:\[\[)?\d{1,4}[-/.]\d/.test(written);
    });
    const { emojis, key } = FIELD_SYNTAX[name];
    const model = format === "emoji" ? `${emojis[0]} YYYY-MM-DD` : `[${key}:: YYYY-MM-DD]`;
    return day !== undefined || looksLikeDate
      ? [`the ${name} date; write it as "${model}" at the end of the line`]
      : [];
  });
}

const NEARLY_DATAVIEW = /[[(] *(?:(?:priority|repeat|onCompletion|dependsOn)::|done:: *\d)[^\])]{0,80}[\])]/gi;

/** Finds fields with a key, value or letter case that Tasks rejects, such as `[priority:: High]` or `[done:: …]`. */
const misspelledFields = (text: string): string[] =>
  (text.match(NEARLY_DATAVIEW) ?? []).map((field) => `"${excerpt(field)}": it spells the key or the value otherwise`);

/**
 * Returns a message for each unparsed field in a task. Each completes the sentence "the Tasks plugin will not read …".
 */
function unreadIn(line: string, format: TaskFormat): string[] {
  const text = withoutCode(line);
  const { read, hidden } = stripFields(text, [format]);
  const foreign = fieldsIn(text, format === "emoji" ? "dataview" : "emoji");
  const rest = applyEdits(
    text,
    sortEdits([...read, ...hidden, ...foreign].map(({ start, end }) => ({ start, end, text: " " }))),
  );
  const firstRead = new Map(read.toReversed().map(({ name, value }) => [name, value]));
  const isLost = (field: WrittenField): boolean => firstRead.get(field.name) !== field.value && !isProse(field, text);
  const because = (cause: string, fields: WrittenField[]): string[] => {
    const quoted = fields.map(({ start, end }) => line.slice(start, end)).join(" ");
    return fields.length > 0 ? [`"${excerpt(quoted)}": ${cause}`] : [];
  };
  return [
    ...because("other text follows, and fields must end the line", hidden.filter(isLost)),
    ...because(`it is set to the ${FORMAT_NAMES[format]} format`, foreign.filter(isLost)),
    ...because("the task has that field already", read.filter(isLost)),
    ...because(
      "there is no such date",
      read.filter(({ name, value }) => isDateName(name) && !isRealDay(dayOf(value))),
    ),
    ...because(
      'it knows no such rule, so the task does not recur; rules look like "every 2 weeks"',
      read.filter(({ name, value }) => name === "recurrence" && standardRule(value) === null),
    ),
    ...misspelledDates(rest, format),
    ...(format === "dataview" ? misspelledFields(rest) : []),
  ];
}

/** Checks task fields. Skips vaults without the Tasks plugin, and lines that contain template placeholders. */
export const checker = perFile(({ file }, found, { vault }) => {
  if (!(file instanceof Note) || file.tasks.length === 0 || !vault.hasPlugin(TASKS_PLUGIN)) return;
  const settings = taskSettingsOf(vault);
  for (const { item, text } of taskLinesOf(file, settings))
    for (const what of hasPlaceholder(text) ? [] : unreadIn(text, settings.format))
      found.push({ path: file.path, line: item.line, message: `the Tasks plugin will not read ${what}` });
});
