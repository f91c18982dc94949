import { memoizeWeak } from "../../common/collections.ts";
import { isObject } from "../../common/json.ts";
import { typedPath } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { Note } from "../vault/note.ts";
import type { Vault } from "../vault/vault.ts";
import { type CalendarDate, type DateError, dateInName, parseDate } from "./dates.ts";
import { dayInFormat } from "./moment.ts";
import { dateInOtherLanguage } from "./month-names.ts";

const DEFAULT_FORMAT = "YYYY-MM-DD";

/**
 * Returns the values of a daily-note setting from Obsidian's Daily notes and Periodic Notes plugins, skipping empty
 * ones.
 */
function dailySettings(vault: Vault, key: "format" | "folder"): string[] {
  return [
    vault.settings(".obsidian/daily-notes.json"),
    vault.settings(".obsidian/plugins/periodic-notes/data.json").daily,
  ]
    .map((settings) => (isObject(settings) && typeof settings[key] === "string" ? settings[key].trim() : ""))
    .filter((value) => value !== "");
}

/** The vault's custom daily-note formats. The default format is omitted because it can be parsed without Moment. */
const dailyFormats = memoizeWeak((vault: Vault): string[] =>
  dailySettings(vault, "format").filter((format) => format !== DEFAULT_FORMAT),
);

/** Returns the part of a note's path that a date format covers. A format with slashes includes parent folders. */
function pathPartFor(format: string, { vaultPath, name }: Note): string {
  const folders = vaultPath.split("/").slice(-format.split("/").length, -1);
  return [...folders, name].join("/");
}

/**
 * True if the format has a month name and `text` has the same pattern of words and numbers. This detects a daily note
 * whose month is in a language that vori cannot parse.
 */
function hasSameLayout(text: string, format: string): boolean {
  if (!format.includes("MMM")) return false;
  const layoutOf = (filled: string): string =>
    filled.replace(/[\p{L}\p{M}]+\.?/gu, "word").replace(/\d+/g, ({ length }) => (length > 2 ? "2000" : "1"));
  const withNumbers = format.replaceAll("YYYY", "2000").replace(/\b(?:DD?|MM?)\b/g, "1");
  return layoutOf(text) === layoutOf(withNumbers.replace(/[[\]]/g, ""));
}

/** Returns the date in a note's name. Tries the vault's daily-note formats first, then any recognizable date. */
export function dateOfName(note: Note, vault: Vault): CalendarDate | DateError {
  if (!/\d/.test(note.vaultPath)) return "no date";
  for (const format of dailyFormats(vault)) {
    const date = dayInFormat(pathPartFor(format, note), format);
    if (date) return date;
  }
  const inFolders = /(?:^|\/)(\d{4}\/\d\d?\/\d\d?)\.\w+$/.exec(note.vaultPath)?.[1];
  let date = inFolders ? parseDate(inFolders) : dateInName(note.name);
  for (const text of [note.name, ...dailyFormats(vault).map((format) => pathPartFor(format, note))])
    if (date === "no date") date = dateInOtherLanguage(text);
  const isDaily = (format: string): boolean => hasSameLayout(pathPartFor(format, note), format);
  return date === "no date" && dailyFormats(vault).some(isDaily) ? "unknown month" : date;
}

/**
 * Returns the candidate daily notes for a day. Excludes names like `2026-03-04 Meeting` and notes outside the
 * daily-notes folder.
 */
export function dailyNotesOf(vault: Vault, day: number): Note[] {
  const folders = dailySettings(vault, "folder")
    .map((folder) => typedPath(folder))
    .filter(Boolean);
  const formats = [...dailyFormats(vault), DEFAULT_FORMAT];
  const isInFolder = ({ vaultPath }: Note): boolean =>
    folders.length === 0 || folders.some((folder) => fold(vaultPath).startsWith(`${fold(folder)}/`));
  const isThatDay = (date: CalendarDate | DateError | undefined): boolean =>
    typeof date === "object" && date.day === day;
  const dated = vault.notes.filter((note) => isInFolder(note) && isThatDay(dateOfName(note, vault)));
  const named = dated.filter(
    (note) =>
      formats.some((format) => isThatDay(dayInFormat(pathPartFor(format, note), format))) ||
      // Obsidian writes month names in its interface language, which may not be English.
      formats.some((format) => format.includes("MMM") && isThatDay(dateInOtherLanguage(pathPartFor(format, note)))),
  );
  // Prefer notes in the vault root, where Obsidian creates daily notes when no folder is configured.
  const atTop = named.filter(({ vaultPath }) => !vaultPath.includes("/"));
  return atTop.length > 0 ? atTop : named;
}
