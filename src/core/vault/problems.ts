import { compareText } from "../../common/text.ts";

export type ProblemRule = "frontmatter" | "unreadable" | "encoding" | "date" | "obsidian-compat";

/** Something that kept a file from being read cleanly. */
export interface Problem {
  rule: ProblemRule;
  path: string;
  line: number | null;
  cause: string;
  /** For a date problem, the name of the property whose value is not a date. */
  property?: string | undefined;
}

export const byPlace = (a: { path: string; line: number | null }, b: { path: string; line: number | null }): number =>
  compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0);

const inOrder = (problems: Problem[]): Problem[] =>
  problems.sort((a, b) => byPlace(a, b) || compareText(a.cause, b.cause));

/** Collects problems as files are parsed. Parsing is lazy, so the log covers only the files read so far. */
export class ProblemLog {
  private readonly problems = new Map<string, Problem>();
  /** Date problems are kept for only one query, because the query decides which values must be dates. */
  private readonly dates = new Map<string, Problem>();

  /** Records a problem. Duplicates are merged, since a file may be read more than once in a run. */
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

  /** Returns the date problems and removes them from the log. */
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
