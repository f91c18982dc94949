import { distinct, groupBy } from "../../common/collections.ts";
import type { Finding, FindingGroup } from "../../common/shapes.ts";
import { countOf } from "../../common/text.ts";
import { wrapped } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { fittedTable } from "../table.ts";

const INDENT = "    ";

/** Formats findings as `path:line: message`, which editors can jump to. A finding about a whole file uses line 1. */
export function findingLines(findings: Finding[], screen: Screen): string[] {
  return findings.flatMap(({ path, line, severity, message, rule }) => {
    const place = screen.file(path, `${oneLine(path)}:${line ?? 1}:`);
    const words = [place, screen[severity](`${severity}:`), ...oneLine(message).split(" "), screen.dim(`[${rule}]`)];
    return wrapped(words, screen.width, INDENT);
  });
}

/** Formats one row for each group of findings, with its count and its rules or files. */
export function findingGroups(groups: FindingGroup[], by: string, screen: Screen): Lines {
  const others = (findings: Finding[]): string[] =>
    distinct(findings.map((found) => (by === "path" ? found.rule : found.path)));
  const rows = groups.map(({ key, count, findings }) => [count, key ?? "(none)", others(findings)]);
  return fittedTable({ headers: ["count", by, by === "path" ? "rules" : "in"], rows }, screen, 2);
}

export function findingCounts(findings: Finding[], { width }: Screen): string[] {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const totals = `${countOf(errors, "error")}, ${countOf(findings.length - errors, "warning")}`;
  const byRule = [...groupBy(findings, ({ rule }) => rule)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, { length }], index, all) => `${length} ${rule}${index < all.length - 1 ? "," : ""}`);
  return wrapped([byRule.length > 0 ? `${totals}:` : totals, ...byRule], width, INDENT);
}
