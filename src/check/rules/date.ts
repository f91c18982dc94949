import { distinctBy, memoize, type Test } from "../../common/collections.ts";
import { parseDate } from "../../core/facts/dates.ts";
import { datesBy, datesOf, isDateProperty } from "../../core/facts/note-dates.ts";
import { frontmatterOf } from "../../core/facts/property-paths.ts";
import { dueDate } from "../../core/facts/tasks.ts";
import { Note } from "../../core/vault/note.ts";
import type { Problem } from "../../core/vault/problems.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { type CreateChecker, violationOf } from "../violation.ts";

/** Parses every date in a note, and returns the problems logged for the invalid ones. */
function problemsIn(note: Note, vault: Vault, mustBeDate: Test<string>): Problem[] {
  for (const { text, line } of note.tasks) dueDate(note, text, line);
  const { properties } = note;
  for (const key in properties) {
    const value = properties[key];
    const mayBeAmbiguous = typeof value === "string" && /^\d\d?[-/]/.test(value);
    if (mustBeDate(key) || (mayBeAmbiguous && parseDate(value) === "ambiguous")) datesOf(note, key);
  }
  if (/\d{4}/.test(note.vaultPath)) datesBy(note, "name", { vault, propertiesOf: frontmatterOf });
  return vault.problems.takeDates();
}

export const checker: CreateChecker = ({ graph: { vault } }) => {
  const problems: Problem[] = [];
  const mustBeDate = memoize((key: string) => isDateProperty(key, vault));
  return {
    visit({ file }) {
      if (file instanceof Note) for (const problem of problemsIn(file, vault, mustBeDate)) problems.push(problem);
    },
    violations: ({ filterProblems }) =>
      distinctBy(problems.concat(filterProblems), ({ path, line, cause }) => `${path}\0${line}\0${cause}`).map(
        violationOf,
      ),
  };
};
