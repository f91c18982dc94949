// Finds what is wrong in a vault. `rules.ts` is the table of rules, and each has a file in `rules/` that is loaded only
// when the rule is wanted. `checkVault` reads the chosen files, asks each wanted rule for its faults, and adds the
// problems that reading has logged. The rules about links share `followed-links.ts` and `link-fixes.ts`.

import type { Finding } from "../common/shapes.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { byPlace } from "../vault/problems.ts";
import { type Fault, faultOf, type Run } from "./fault.ts";
import { RULE_NAMES, RULES, type Rule } from "./rules.ts";

export interface CheckPlan extends Pick<Run, "covers" | "schema"> {
  /** The rules to run, each with the severity that it is to have in place of its own, if any. */
  rules: Map<Rule, Finding["severity"] | undefined>;
}

/** Asks for the facts whose reading can go wrong, so that the log of problems is complete whichever rules run. */
const readFully = (file: VaultFile): unknown =>
  file instanceof Note ? [file.properties, file.reviewedLinks] : file.links;

/** In path and then line order. */
export async function checkVault(inquiry: Inquiry, { rules, ...plan }: CheckPlan): Promise<Finding[]> {
  const { graph, vault } = inquiry;
  const files = vault.files.filter(({ path }) => plan.covers(path));
  const run = { ...plan, inquiry, graph, files, notes: files.filter((file) => file instanceof Note) };
  const findings: Finding[] = [];
  const report = (rule: Rule, { path, line, message, target, suggestion, isMinor }: Fault): void => {
    const severity = rules.get(rule) ?? (isMinor ? "warning" : RULES[rule].severity);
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
    for (const rule of RULE_NAMES.filter((name) => rules.has(name)))
      for (const fault of (await (await RULES[rule].load?.())?.check(run)) ?? []) report(rule, fault);
  } finally {
    release();
  }
  for (const problem of vault.problems.all())
    if (problem.rule !== "date" && rules.has(problem.rule) && plan.covers(problem.path))
      report(problem.rule, faultOf(problem));
  return findings.sort(byPlace);
}
