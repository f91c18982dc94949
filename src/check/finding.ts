import type { Finding, Rule } from "../common/rules.ts";
import type { Vault } from "../vault/vault.ts";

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

/** A site is not read in Obsidian, and its templates and styles use files in ways that cannot be seen. */
export function defaultRules({ kind, isPublished }: Vault): Rule[] {
  const off: Rule[] = [];
  if (isPublished || kind.foreignDialect) off.push("obsidian-compat");
  if (kind.site) off.push("unused-attachment");
  return RULES.filter((rule) => !off.includes(rule));
}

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
