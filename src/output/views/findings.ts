import type { Finding } from "../../common/shapes.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

/** The form that editors jump from, so it is never cut to fit. What concerns a whole file is on line 1. */
export function findingLines(findings: Finding[], screen: Screen): string[] {
  return findings.map(({ path, line, severity, message, rule }) => {
    const place = screen.path(`${oneLine(path)}:${line ?? 1}:`);
    return `${place} ${screen[severity](`${severity}:`)} ${oneLine(message)} ${screen.dim(`[${rule}]`)}`;
  });
}
