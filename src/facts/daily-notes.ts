import { rememberingWeakly } from "../common/collections.ts";
import { isObject } from "../common/json.ts";
import type { Note } from "../vault/note.ts";
import type { Vault } from "../vault/vault.ts";
import { type CalendarDate, type DateFault, dateInName, parseDate } from "./dates.ts";
import { dayInFormat } from "./moment.ts";
import { dateInOtherLanguage } from "./month-names.ts";

/** The Moment formats of the Daily notes and Periodic Notes plugins, but for the default, which needs no Moment. */
const dailyFormats = rememberingWeakly((vault: Vault): string[] =>
  [vault.settings(".obsidian/daily-notes.json"), vault.settings(".obsidian/plugins/periodic-notes/data.json").daily]
    .flatMap((settings) => (isObject(settings) && typeof settings.format === "string" ? [settings.format.trim()] : []))
    .filter((format) => format !== "" && format !== "YYYY-MM-DD"),
);

/** A format with slashes spells the note's folders too. */
function spelledBy(format: string, { vaultPath, name }: Note): string {
  const folders = vaultPath.split("/").slice(-format.split("/").length, -1);
  return [...folders, name].join("/");
}

/** The day that a note is named for: by the vault's daily-note format, else by any date in its name. */
export function dateOfName(note: Note, vault: Vault): CalendarDate | DateFault {
  if (!/\d/.test(note.vaultPath)) return "no date";
  for (const format of dailyFormats(vault)) {
    const date = dayInFormat(spelledBy(format, note), format);
    if (date) return date;
  }
  const inFolders = /(?:^|\/)(\d{4}\/\d\d?\/\d\d?)\.\w+$/.exec(note.vaultPath)?.[1];
  let date = inFolders ? parseDate(inFolders) : dateInName(note.name);
  for (const text of [note.name, ...dailyFormats(vault).map((format) => spelledBy(format, note))])
    if (date === "no date") date = dateInOtherLanguage(text);
  return date;
}
