// Finds what is wrong in a vault. `rules.ts` is the table of rules, and each has a file in `rules/` that is loaded only
// when the rule is wanted. `checkVault` reads the chosen files, asks each wanted rule for its faults, and adds the
// problems that reading has logged. The rules about links share `followed-links.ts` and `link-fixes.ts`.

import { sum } from "../common/collections.ts";
import { folderOf } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { byPlace } from "../core/vault/problems.ts";
import { type Fault, faultOf, type Run } from "./fault.ts";
import { followedIn } from "./followed-links.ts";
import { RULE_NAMES, RULES, type Rule } from "./rules.ts";

export interface CheckPlan extends Pick<Run, "covers" | "schema"> {
  /** The rules to run. If there are none, those run that are on in the vault, and those in `warn` and `error`. */
  rule?: Rule[] | undefined;
  skipRule?: Rule[] | undefined;
  warn?: Rule[] | undefined;
  error?: Rule[] | undefined;
}

export interface Verdict {
  /** In path and then line order. */
  findings: Finding[];
  /** How many links were not found and not reported, since they cannot be proved to be broken. */
  unproven: number;
  /** How many links were followed, the unproven ones among them. */
  countLinks(): number;
}

/** Asks for the facts whose reading can go wrong, so that the log of problems is complete whichever rules run. */
const readFully = (file: VaultFile): unknown =>
  file instanceof Note ? [file.properties, file.reviewedLinks] : file.links;

export async function checkVault(context: QueryContext, plan: CheckPlan): Promise<Verdict> {
  const { graph, vault } = context;
  const { rule: wanted = [], skipRule = [], warn = [], error = [] } = plan;
  const named = wanted.length > 0 ? wanted : [...warn, ...error];
  const isOn = (rule: Rule): boolean => wanted.length === 0 && (RULES[rule].isOn?.(vault) ?? true);
  const rules = RULE_NAMES.filter((rule) => !skipRule.includes(rule) && (named.includes(rule) || isOn(rule)));
  const files = vault.files.filter(({ path }) => plan.covers(path));
  const run = { ...plan, context, graph, files, notes: files.filter((file) => file instanceof Note) };
  const findings: Finding[] = [];
  let unproven = 0;
  const report = (rule: Rule, { path, line, message, target, suggestion, isMinor, doubt }: Fault): void => {
    if (doubt) unproven++;
    if (doubt || (RULES[rule].sparesSites && !named.includes(rule) && vault.sites.of(folderOf(path)))) return;
    const isWarning = warn.includes(rule) || isMinor || RULES[rule].severity === "warning";
    const severity = isWarning && !error.includes(rule) ? "warning" : "error";
    const finding: Finding = { rule, severity, path, line, message };
    if (target !== undefined) finding.target = target;
    if (suggestion !== undefined) finding.suggestion = suggestion;
    findings.push(finding);
  };
  // Anchors and attachments lead back to notes that have been read.
  const release = vault.reader.keepSources();
  try {
    vault.readSettings();
    files.forEach(readFully);
    for (const rule of rules) {
      const code = await RULES[rule].load?.();
      if (code) for (const fault of await code.check(run)) report(rule, fault);
    }
  } finally {
    release();
  }
  for (const problem of vault.problems.all())
    if (problem.rule !== "date" && rules.includes(problem.rule) && plan.covers(problem.path))
      report(problem.rule, faultOf(problem));
  const followsLinks = rules.some((rule) => ["broken-link", "broken-anchor", "unproven"].includes(rule));
  const countLinks = (): number => (followsLinks ? sum(files.map((file) => followedIn(file, graph).length)) : 0);
  return { findings: findings.sort(byPlace), unproven: rules.includes("unproven") ? 0 : unproven, countLinks };
}
