// Runs `vori check`. `rules.ts` lists the rules, and a rule's module in `rules/` is loaded only if the rule is enabled.
// `parts.ts` separates the Obsidian vaults within the folder from the rest, and `pass.ts` shows each selected file of a
// part to the rules once. Their violations and the problems logged while reading then become findings.

import type { Finding } from "../common/shapes.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { byPlace } from "../core/vault/problems.ts";
import type { Vault } from "../core/vault/vault.ts";
import { type Part, partsOf, withoutExcluded } from "./parts.ts";
import { passOver } from "./pass.ts";
import { LINK_RULES, RULE_NAMES, RULES, type Rule } from "./rules.ts";
import { type CheckRun, type Violation, violationOf } from "./violation.ts";

export interface CheckPlan extends Pick<CheckRun, "covers" | "schema"> {
  /** The rules to run. Defaults to the rules enabled for this vault, plus any listed in `warn` or `error`. */
  rule?: Rule[] | undefined;
  skipRule?: Rule[] | undefined;
  warn?: Rule[] | undefined;
  error?: Rule[] | undefined;
  /** True to check the files that the settings of an inner vault exclude. */
  noIgnore?: boolean | undefined;
}

export interface CheckOutcome {
  /** Sorted by path, then by line. */
  findings: Finding[];
  /**
   * For each unresolved link that may still be valid, and so was not reported, the reason why vori cannot verify it.
   */
  unproven: string[];
  /** The number of links checked, including unproven ones. */
  linkCount: number;
}

function findingOf(rule: Rule, path: string, violation: Violation, { warn, error }: CheckPlan): Finding {
  const { line, message, target, suggestion, isMinor } = violation;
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

/** Returns the rules that the user asked for by name, and all rules that run in a vault. */
function rulesOf(
  { rule: wanted = [], skipRule = [], warn = [], error = [] }: CheckPlan,
  vault: Vault,
): { named: Rule[]; rules: Rule[] } {
  const named = wanted.length > 0 ? wanted : [...warn, ...error];
  const isOn = (rule: Rule): boolean => wanted.length === 0 && (RULES[rule].isOn?.(vault) ?? true);
  return {
    named,
    rules: RULE_NAMES.filter((rule) => !skipRule.includes(rule) && (named.includes(rule) || isOn(rule))),
  };
}

async function checkPart(part: Part, context: QueryContext, plan: CheckPlan): Promise<CheckOutcome> {
  const { prefix } = part;
  const { vault } = part.graph;
  const { named, rules } = rulesOf(plan, vault);
  const listsUnproven = rules.includes("unproven");
  const needed = RULE_NAMES.filter((rule) =>
    rules.includes(rule) ? !(prefix && RULES[rule].spansVaults) : listsUnproven && LINK_RULES.includes(rule),
  );
  const covers = (path: string): boolean => plan.covers(prefix + path);
  const findings: Finding[] = [];
  const unproven: Violation[] = [];
  const report = (rule: Rule, violation: Violation): void => {
    const { path, unprovenReason } = violation;
    if (!covers(path)) return;
    const isSkipped = RULES[rule].skipsSites && !named.includes(rule) && part.isInSite(path);
    if (unprovenReason) unproven.push(violation);
    else if (rules.includes(rule) && !isSkipped) findings.push(findingOf(rule, prefix + path, violation, plan));
  };
  vault.readSettings();
  const filterProblems = vault.problems.takeDates();
  const { files, linkCount, checkers } = await passOver(part).run(needed, covers);
  const run = { context, files, covers, schema: plan.schema, filterProblems };
  for (const [rule, checker] of checkers)
    for (const violation of await checker.violations(run)) report(rule, violation);
  for (const { unprovenReason, ...violation } of listsUnproven ? unproven : [])
    report("unproven", { ...violation, message: `${violation.message} (${unprovenReason})` });
  for (const problem of vault.problems.all()) if (problem.rule !== "date") report(problem.rule, violationOf(problem));
  return {
    findings,
    unproven: listsUnproven ? [] : unproven.flatMap(({ unprovenReason }) => unprovenReason ?? []),
    linkCount: LINK_RULES.some((rule) => needed.includes(rule)) ? linkCount : 0,
  };
}

const keyOf = (finding: Finding): string => JSON.stringify(finding);

export async function checkVault(context: QueryContext, plan: CheckPlan): Promise<CheckOutcome> {
  const [outer, ...inner] = partsOf(context.graph);
  const covers = plan.noIgnore ? plan.covers : withoutExcluded(plan.covers, inner);
  const whole = await checkPart(outer, context, { ...plan, covers });
  // A note in an inner vault may be parsed both for that vault and for the whole folder. Report its problems once.
  const known = new Set(inner.length > 0 ? whole.findings.map(keyOf) : []);
  for (const part of inner) {
    const { findings, unproven, linkCount } = await checkPart(part, context, { ...plan, covers });
    whole.findings = whole.findings.concat(findings.filter((finding) => !known.has(keyOf(finding))));
    whole.unproven = whole.unproven.concat(unproven);
    whole.linkCount += linkCount;
  }
  whole.findings.sort(byPlace);
  return whole;
}
