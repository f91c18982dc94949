import type { Finding, Rule } from "../common/rules.ts";
import { fold } from "../common/text.ts";
import { parseDate } from "../facts/dates.ts";
import { datesBy, datesOf } from "../facts/note-dates.ts";
import { frontmatterOf } from "../facts/property-paths.ts";
import { tasksOf } from "../facts/tasks.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { unreadByObsidian } from "../markdown/frontmatter/special-properties.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { holdsPlaceholder } from "../vault/placeholders.ts";
import { byPlace } from "../vault/problems.ts";
import type { Vault } from "../vault/vault.ts";
import { shouldBeLinked, unusedAttachments } from "./attachments.ts";
import { finding } from "./finding.ts";
import { LinkChecker } from "./links.ts";
import { unclosedBlocks } from "./unclosed.ts";

/** A rule, or several, whose code is loaded only when it is wanted. */
export type NoteChecker = (note: Note) => Finding[];

export interface CheckPlan {
  rules: Set<Rule>;
  /** Given a path, since a problem may lie in what is no file of the vault: a folder, a dangling link. */
  covers: (path: string) => boolean;
  checkers?: NoteChecker[];
}

/** Asks for every fact whose reading can go wrong, so that the vault's log of problems is complete. */
function readFully(note: Note, vault: Vault): void {
  const types = vault.propertyTypes;
  tasksOf(note);
  const { properties } = note;
  for (const key in properties) {
    const value = properties[key];
    const isDate = /^(?:date|created)$/i.test(key) || (types.size > 0 && types.get(fold(key))?.startsWith("date"));
    const mayBeAmbiguous = typeof value === "string" && /^\d\d?[-/]/.test(value);
    if (isDate || (mayBeAmbiguous && parseDate(value) === "ambiguous")) datesOf(note, key);
  }
  if (/\d{4}/.test(note.name)) datesBy(note, "name", { vault, propertiesOf: frontmatterOf });
  for (const { key, cause } of unreadByObsidian(properties))
    if (!holdsPlaceholder(JSON.stringify(properties[key] ?? null)))
      note.report("obsidian-compat", note.propertyLocator()(key), cause);
}

/** What is wrong in the vault, in path and then line order. */
export function checkVault(graph: LinkGraph, { rules, covers, checkers = [] }: CheckPlan): Finding[] {
  const { vault } = graph;
  const findings: Finding[] = [];
  const report = (found: Finding): void => void findings.push(found);
  const covered = new Set(vault.files.filter(({ path }) => covers(path)));
  const attachments = rules.has("unused-attachment") ? [...covered].filter(shouldBeLinked) : [];
  const sources: VaultFile[] = [];
  // All of one note's facts are read together, before links lead from note to note.
  for (const file of attachments.length > 0 ? vault.linkable : covered) {
    if (file instanceof Note && covered.has(file)) {
      readFully(file, vault);
      unclosedBlocks(file).forEach(report);
      for (const checker of checkers) checker(file).forEach(report);
    }
    if (file.links.length > 0) sources.push(file);
  }
  const links = new LinkChecker(graph, rules, report);
  for (const source of sources) {
    if (covered.has(source)) links.check(source);
    else links.noteUses(source);
  }
  links.anchors.check(report);
  const unlinked = attachments.filter((file) => !links.used.has(file));
  if (unlinked.length > 0) unusedAttachments(unlinked, vault.linkable).forEach(report);
  for (const { rule, path, line, cause } of vault.problems.all())
    if (covers(path)) report(finding(rule, path, line, cause));
  return findings.filter(({ rule }) => rules.has(rule)).sort(byPlace);
}
