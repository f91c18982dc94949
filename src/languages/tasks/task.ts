/**
 * Reads tasks as the Tasks plugin does. It applies the vault's settings, accepts only the configured field format
 * (emoji or Dataview), and ignores fields that are followed by other text.
 */

import { memoizeWeak } from "../../common/collections.ts";
import { type Json, propertyNamed } from "../../common/json.ts";
import { isOutside } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import { dateInName } from "../../core/facts/dates.ts";
import { aroundMarker } from "../../core/facts/item-lines.ts";
import { dayInFormat } from "../../core/facts/moment.ts";
import { headingAbove } from "../../core/facts/sections.ts";
import type { Details } from "../../core/facts/task/details.ts";
import { isRealDay, valuesOf } from "../../core/facts/task/fields.ts";
import { type TaskSettings, taskSettingsOf } from "../../core/facts/task/settings.ts";
import { pluginTagsIn, stripFields } from "../../core/facts/task/syntax.ts";
import type { ListItem } from "../../core/markdown/facts.ts";
import { scanItems } from "../../core/markdown/scan.ts";
import { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";

export interface PluginTask extends Details {
  note: Note;
  line: number;
  status: string;
  statusName: string;
  /** All the text after the checkbox. */
  text: string;
  /**
   * The description without the global filter, which is the text (such as `#task`) that the plugin's settings may
   * require in every task. Text filters and sorting use this.
   */
  cleanDescription: string;
  /** The task's tags, each with its `#`. */
  tags: string[];
  heading: string | null;
  isIndented: boolean;
  /** True if the scheduled date was inferred from the note's name. Such a date is not displayed. */
  isScheduledByName: boolean;
}

const BOX = /^ +\[(.)\](?=\s)/su;

/**
 * Splits a list item's first line into indentation, status and text. The Tasks plugin sees no checkbox in `- - [ ] a`,
 * or in `- [ ]` without a trailing space.
 */
export function splitItemLine(
  item: ListItem,
  lines: string[],
): { indentation: string; status: string | undefined; text: string } {
  const { before, after } = aroundMarker(item, lines);
  const [box = "", status] = before === undefined ? [] : (BOX.exec(after) ?? []);
  return { indentation: before ?? "", status, text: after.slice(box.length).trim() };
}

export interface TaskLine {
  item: ListItem;
  indentation: string;
  status: string;
  text: string;
}

/** Returns the checkbox items in a note that the Tasks plugin treats as tasks. */
export function taskLinesOf(note: Note, { globalFilter }: TaskSettings): TaskLine[] {
  if (note.tasks.length === 0) return [];
  const boxes = scanItems(note.source()).filter(({ status }) => status !== null);
  const lines = note.text().split("\n");
  return boxes.flatMap((item) => {
    const { indentation, status, text } = splitItemLine(item, lines);
    return status !== undefined && text.includes(globalFilter) ? [{ item, indentation, status, text }] : [];
  });
}

function dayInName({ name, vaultPath }: Note, { datesInNames }: TaskSettings): number | undefined {
  if (!datesInNames) return undefined;
  const { format, folders } = datesInNames;
  if (folders.length > 0 && !folders.some((folder) => vaultPath.startsWith(`${folder}/`))) return undefined;
  const date = (format && dayInFormat(name, format)) || dateInName(name, "plugins");
  return typeof date === "string" ? undefined : date.day;
}

/** Matches the prefix of a top-level item: either empty, or blockquote markers followed by at most one space. */
const ONLY_QUOTE_MARKS = /^(?:.*> ?)?$/;

function readTasks(note: Note, settings: TaskSettings): PluginTask[] {
  const taskLines = taskLinesOf(note, settings);
  if (taskLines.length === 0) return [];
  const { format, globalFilter, statusOf } = settings;
  const lines = note.text().split("\n");
  // The Tasks plugin ignores headings inside blockquotes and callouts.
  const headings = note.outline.headings.filter(({ line }) => !/^\s*>/.test(lines[line - 1] ?? ""));
  const dayOfNote = dayInName(note, settings);
  return taskLines.map(({ item: { line, parent }, indentation, status, text }) => {
    const { description, read } = stripFields(text, [format]);
    const fields = valuesOf(read);
    const isScheduledByName = dayOfNote !== undefined && happeningDays(fields).length === 0;
    if (isScheduledByName) fields.dates.scheduled = dayOfNote;
    const { name, type } = statusOf(status);
    return {
      ...fields,
      note,
      line,
      parent,
      status,
      statusName: name,
      type,
      text,
      description,
      cleanDescription: description.replace(globalFilter, "").trim(),
      tags: pluginTagsIn(description).filter((tag) => tag !== globalFilter),
      heading: headingAbove(headings, line),
      isIndented: !ONLY_QUOTE_MARKS.test(indentation),
      isScheduledByName,
    };
  });
}

/** Returns the tasks of all notes, ordered by path and line. */
export const tasksIn = memoizeWeak((vault: Vault): PluginTask[] => {
  const settings = taskSettingsOf(vault);
  return vault.notes.flatMap((note) => readTasks(note, settings));
});

/** Like `tasksIn`, but also includes tasks outside the opened folder when that folder is part of a larger vault. */
export function tasksInWholeVault(vault: Vault): PluginTask[] {
  const settings = taskSettingsOf(vault);
  const outside = vault.linkable.filter((file) => file instanceof Note).filter(({ path }) => isOutside(path));
  return [...tasksIn(vault), ...outside.flatMap((note) => readTasks(note, settings))];
}

/** Returns a task's start, scheduled and due dates, including invalid ones. */
export const happeningDays = ({ dates }: Pick<PluginTask, "dates">): number[] =>
  [dates.start, dates.scheduled, dates.due].filter((day) => day !== undefined);

export function firstHappening(task: PluginTask): number | undefined {
  const days = happeningDays(task).filter(isRealDay);
  return days.length > 0 ? Math.min(...days) : undefined;
}

/** The parts of a note's vault path, named as in the Tasks plugin. Folders end in `/`, and the vault's root is `/`. */
export const PATH_PARTS = {
  path: ({ vaultPath: path }: Note): string => path,
  pathWithoutExtension: ({ vaultPath: path }: Note): string => path.slice(0, path.lastIndexOf(".")),
  root: ({ vaultPath: path }: Note): string => path.slice(0, path.indexOf("/") + 1) || "/",
  folder: ({ vaultPath: path }: Note): string => path.slice(0, path.lastIndexOf("/") + 1) || "/",
  filename: ({ fileName }: Note): string => fileName,
  filenameWithoutExtension: ({ name }: Note): string => name,
};

/** Looks up a property, ignoring case. Tags are returned with their `#`. */
export function propertyOf(note: Note, name: string): Json {
  const value = propertyNamed(note.properties, name) ?? null;
  return value !== null && fold(name) === "tags" ? note.propertyTags.map((tag) => `#${tag}`) : value;
}
