import type { Finding, Rule } from "../common/rules.ts";

const SEVERITIES: Record<Rule, Finding["severity"]> = {
  "broken-link": "error",
  "broken-anchor": "error",
  frontmatter: "error",
  unreadable: "error",
  schema: "error",
  "ambiguous-link": "warning",
  "unused-attachment": "warning",
  encoding: "warning",
  date: "warning",
  "obsidian-compat": "warning",
  "unclosed-block": "warning",
  "broken-query": "warning",
  "task-field": "warning",
};

const isRule = (name: string): name is Rule => Object.hasOwn(SEVERITIES, name);
export const RULES = Object.keys(SEVERITIES).filter(isRule);

export function finding(
  rule: Rule,
  path: string,
  line: number | null,
  message: string,
  target?: string,
  suggestion?: string,
): Finding {
  const found: Finding = { rule, severity: SEVERITIES[rule], path, line, message };
  if (target !== undefined) found.target = target;
  if (suggestion !== undefined) found.suggestion = suggestion;
  return found;
}
