import { distinctBy } from "../../common/collections.ts";
import { parseDate } from "../../core/facts/dates.ts";
import { datesBy, datesOf, isDateProperty } from "../../core/facts/note-dates.ts";
import { frontmatterOf } from "../../core/facts/property-paths.ts";
import { tasksOf } from "../../core/facts/tasks.ts";
import type { Note } from "../../core/vault/note.ts";
import { type Check, oncePerFile, violationOf } from "../violation.ts";

/** Parses every date in a note, and returns the problems logged for the invalid ones. */
const problemsIn = oncePerFile((note: Note, { vault }) => {
  tasksOf(note);
  const { properties } = note;
  for (const key in properties) {
    const value = properties[key];
    const mayBeAmbiguous = typeof value === "string" && /^\d\d?[-/]/.test(value);
    if (isDateProperty(key, vault) || (mayBeAmbiguous && parseDate(value) === "ambiguous")) datesOf(note, key);
  }
  if (/\d{4}/.test(note.vaultPath)) datesBy(note, "name", { vault, propertiesOf: frontmatterOf });
  return vault.problems.takeDates();
});

export const check: Check = ({ notes, graph, covers }) => {
  // Include date problems that were logged earlier, while filters were selecting the notes.
  const compared = graph.vault.problems.takeDates().filter(({ path }) => covers(path));
  const problems = problemsIn(notes, graph).concat(compared);
  return distinctBy(problems, ({ path, line, cause }) => `${path}\0${line}\0${cause}`).map(violationOf);
};
