// Runs `vori check`. `rules.ts` lists the rules, and a rule's module in `rules/` is loaded only if the rule is enabled.
// `checkVault` reads the selected files, collects each rule's violations, and adds the problems logged while reading.
// The link rules share `followed-links.ts` and `link-fixes.ts`.

import { sum } from "../common/collections.ts";
import { folderOf } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { byPlace } from "../core/vault/problems.ts";
import { followedIn } from "./followed-links.ts";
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
  /** The number of unresolved links that were not reported because a site build might make them valid. */
  unproven: number;
  /** Returns the number of links checked, including unproven ones. */
  countLinks(): number;
}

/** Forces a file's properties and links to be parsed, so that parse problems are logged whichever rules run. */
const readFully = (file: VaultFile): unknown =>
  file instanceof Note ? [file.properties, file.reviewedLinks] : file.links;

export async function checkVault(context: QueryContext, plan: CheckPlan): Promise<CheckOutcome> {
  const { graph, vault } = context;
  const { rule: wanted = [], skipRule = [], warn = [], error = [] } = plan;
  const named = wanted.length > 0 ? wanted : [...warn, ...error];
  const isOn = (rule: Rule): boolean => wanted.length === 0 && (RULES[rule].isOn?.(vault) ?? true);
  const rules = RULE_NAMES.filter((rule) => !skipRule.includes(rule) && (named.includes(rule) || isOn(rule)));
  const files = vault.files.filter(({ path }) => plan.covers(path));
  const run = { ...plan, context, graph, files, notes: files.filter((file) => file instanceof Note) };
  const findings: Finding[] = [];
  let unproven = 0;
  const report = (
    rule: Rule,
    { path, line, message, target, suggestion, isMinor, unprovenReason }: Violation,
  ): void => {
    if (unprovenReason) unproven++;
    if (unprovenReason || (RULES[rule].skipsSites && !named.includes(rule) && vault.sites.of(folderOf(path)))) return;
    const isWarning = warn.includes(rule) || isMinor || RULES[rule].severity === "warning";
    const severity = isWarning && !error.includes(rule) ? "warning" : "error";
    const finding: Finding = { rule, severity, path, line, message };
    if (target !== undefined) finding.target = target;
    if (suggestion !== undefined) finding.suggestion = suggestion;
    findings.push(finding);
  };
  // Keep note contents in memory, because the anchor and attachment rules read the same notes again.
  const release = vault.reader.cacheSources();
  try {
    vault.readSettings();
    files.forEach(readFully);
    for (const rule of rules) {
      const code = await RULES[rule].load?.();
      if (code) for (const violation of await code.check(run)) report(rule, violation);
    }
  } finally {
    release();
  }
  for (const problem of vault.problems.all())
    if (problem.rule !== "date" && rules.includes(problem.rule) && plan.covers(problem.path))
      report(problem.rule, violationOf(problem));
  const followsLinks = rules.some((rule) => ["broken-link", "broken-anchor", "unproven"].includes(rule));
  const countLinks = (): number => (followsLinks ? sum(files.map((file) => followedIn(file, graph).length)) : 0);
  return { findings: findings.sort(byPlace), unproven: rules.includes("unproven") ? 0 : unproven, countLinks };
}
