import { compareText } from "../../common/text.ts";

export type ProblemRule = "frontmatter" | "unreadable" | "encoding" | "date" | "obsidian-compat";

/** Something that kept a file from being read cleanly. */
export interface Problem {
  rule: ProblemRule;
  path: string;
  line: number | null;
  cause: string;
  /** The property whose value is no date at all. */
  property?: string | undefined;
}

export const byPlace = (a: { path: string; line: number | null }, b: { path: string; line: number | null }): number =>
  compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0);

const inOrder = (problems: Problem[]): Problem[] =>
  problems.sort((a, b) => byPlace(a, b) || compareText(a.cause, b.cause));

/** Fills as facts are computed, so it knows of the files that were read and no others. */
export class ProblemLog {
  private readonly problems = new Map<string, Problem>();
  /** Whether a value should be a date depends on the question, so these last only for one. */
  private readonly dates = new Map<string, Problem>();

  /** A file may be read more than once in a run; its problems are kept once. */
  add(rule: ProblemRule, path: string, line: number | null, cause: string, property?: string): void {
    const log = rule === "date" ? this.dates : this.problems;
    log.set(`${path}\0${line}\0${cause}`, { rule, path, line, cause, property });
  }

  addAll(other: ProblemLog): void {
    for (const [key, problem] of other.problems) this.problems.set(key, problem);
  }

  keepOnly(keeps: (path: string) => boolean): void {
    for (const [key, { path }] of this.problems) if (!keeps(path)) this.problems.delete(key);
  }

  /** Gives the problems with dates, and forgets them. */
  takeDates(): Problem[] {
    if (this.dates.size === 0) return [];
    const taken = inOrder([...this.dates.values()]);
    this.dates.clear();
    return taken;
  }

  all(): Problem[] {
    return inOrder([...this.problems.values(), ...this.dates.values()]);
  }
}
