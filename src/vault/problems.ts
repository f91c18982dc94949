import { compareText } from "../common/text.ts";

export type ProblemRule = "frontmatter" | "unreadable" | "encoding" | "date" | "obsidian-compat";

/** Something that kept a file from being read cleanly. */
export interface Problem {
  rule: ProblemRule;
  path: string;
  line: number | null;
  cause: string;
}

export const byPlace = (a: { path: string; line: number | null }, b: { path: string; line: number | null }): number =>
  compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0);

/** Fills as facts are computed, so it knows of the files that were read and no others. */
export class ProblemLog {
  private readonly problems = new Map<string, Problem>();

  /** A file may be read more than once in a run; its problems are kept once. */
  add(rule: ProblemRule, path: string, line: number | null, cause: string): void {
    this.problems.set(`${path}\0${line}\0${cause}`, { rule, path, line, cause });
  }

  all(): Problem[] {
    return [...this.problems.values()].sort((a, b) => byPlace(a, b) || compareText(a.cause, b.cause));
  }
}
