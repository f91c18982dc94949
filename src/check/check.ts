// Runs `vori check`. `rules.ts` lists the rules, and a rule's module in `rules/` is loaded only if the rule is enabled.
// `pass.ts` shows each selected file to the rules once. `checkVault` then collects each rule's violations, and adds the
// problems logged while reading.

import { folderOf } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { byPlace } from "../core/vault/problems.ts";
import { passOver } from "./pass.ts";
import { RULE_NAMES, RULES, type Rule } from "./rules.ts";
import { type CheckRun, type Violation, violationOf } from "./violation.ts";

export interface CheckPlan extends Pick<CheckRun, "covers" | "schema"> {
  /** The rules to run. Defaults to the rules enabled for this vault, plus any listed in `warn` or `error`. */
  rule?: Rule[] | undefined;
  skipRule?: Rule[] | undefined;
  warn?: Rule[] | undefined;
  error?: Rule[] | undefined;
}

export interface CheckOutcome {
  /** Sorted by path, then by line. */
  findings: Finding[];
  /** The reason for each unresolved link that was not reported because it may be valid. */
  unproven: string[];
  /** The number of links checked, including unproven ones. */
  linkCount: number;
}

/** The rules that follow links, and so find the unproven ones. */
const LINK_RULES: Rule[] = ["broken-link", "broken-anchor"];

function findingOf(rule: Rule, violation: Violation, { warn, error }: CheckPlan): Finding {
  const { path, line, message, target, suggestion, isMinor } = violation;
  const isWarning = warn?.includes(rule) || isMinor || RULES[rule].severity === "warning";
  const finding: Finding = {
    rule,
    severity: isWarning && !error?.includes(rule) ? "warning" : "error",
    path,
    line,
    message,
  };
  if (target !== undefined) finding.target = target;
  if (suggestion !== undefined) finding.suggestion = suggestion;
  return finding;
}

export async function checkVault(context: QueryContext, plan: CheckPlan): Promise<CheckOutcome> {
  const { graph, vault } = context;
  const { rule: wanted = [], skipRule = [], warn = [], error = [], covers, schema } = plan;
  const named = wanted.length > 0 ? wanted : [...warn, ...error];
  const isOn = (rule: Rule): boolean => wanted.length === 0 && (RULES[rule].isOn?.(vault) ?? true);
  const rules = RULE_NAMES.filter((rule) => !skipRule.includes(rule) && (named.includes(rule) || isOn(rule)));
  const listsUnproven = rules.includes("unproven");
  const needed = RULE_NAMES.filter((rule) => rules.includes(rule) || (listsUnproven && LINK_RULES.includes(rule)));
  const findings: Finding[] = [];
  const unproven: Violation[] = [];
  const report = (rule: Rule, violation: Violation): void => {
    const { path, unprovenReason } = violation;
    if (!covers(path)) return;
    const isSkipped = RULES[rule].skipsSites && !named.includes(rule) && vault.sites.of(folderOf(path));
    if (unprovenReason) unproven.push(violation);
    else if (rules.includes(rule) && !isSkipped) findings.push(findingOf(rule, violation, plan));
  };
  vault.readSettings();
  const filterProblems = vault.problems.takeDates();
  const { files, linkCount, checkers } = await passOver(graph).run(needed, covers);
  const run = { context, files, covers, schema, filterProblems };
  for (const [rule, checker] of checkers)
    for (const violation of await checker.violations(run)) report(rule, violation);
  for (const { unprovenReason, ...violation } of listsUnproven ? unproven : [])
    report("unproven", { ...violation, message: `${violation.message} (${unprovenReason})` });
  for (const problem of vault.problems.all()) if (problem.rule !== "date") report(problem.rule, violationOf(problem));
  return {
    findings: findings.sort(byPlace),
    unproven: listsUnproven ? [] : unproven.flatMap(({ unprovenReason }) => unprovenReason ?? []),
    linkCount: LINK_RULES.some((rule) => needed.includes(rule)) ? linkCount : 0,
  };
}
