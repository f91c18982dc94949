import { cached, remembering, rememberingWeakly } from "../common/collections.ts";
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
import { byPlace, type Problem } from "../vault/problems.ts";
import type { Vault } from "../vault/vault.ts";
import { shouldBeLinked, unusedAttachments } from "./attachments.ts";
import { finding } from "./finding.ts";
import { LINK_RULES, LinkFaults } from "./link-faults.ts";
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

const findingOf = ({ rule, path, line, cause }: Problem): Finding => finding(rule, path, line, cause);

/** What is known of each file's faults. It rests on other files and on settings, so it lasts as long as the graph. */
const faultsIn = rememberingWeakly((graph: LinkGraph) => ({
  ofNote: remembering((note: Note): Finding[] => {
    readFully(note, graph.vault);
    return [...unclosedBlocks(note), ...graph.vault.problems.takeDates().map(findingOf)];
  }),
  ofLinks: new Map<string, LinkFaults>(),
  unused: new Map<VaultFile, Finding | undefined>(),
}));

function unusedAmong(graph: LinkGraph, unlinked: VaultFile[]): Finding[] {
  const { unused } = faultsIn(graph);
  const unknown = unlinked.filter((file) => !unused.has(file));
  const found = unknown.length > 0 ? unusedAttachments(unknown, graph.vault.linkable) : [];
  const byPath = new Map(found.map((each) => [each.path, each]));
  for (const file of unknown) unused.set(file, byPath.get(file.path));
  return unlinked.flatMap((file) => unused.get(file) ?? []);
}

/** What is wrong in the vault, in path and then line order. */
export function checkVault(graph: LinkGraph, { rules, covers, checkers = [] }: CheckPlan): Finding[] {
  const { vault } = graph;
  const { ofNote, ofLinks } = faultsIn(graph);
  const findings: Finding[] = [];
  const report = (found: Finding): void => void findings.push(found);
  const covered = vault.files.filter(({ path }) => covers(path));
  // Choosing the notes may have compared their dates.
  const compared = vault.problems.takeDates().filter(({ path }) => covers(path));
  // All of one note's facts are read together, before links lead from note to note.
  for (const note of covered) {
    if (!(note instanceof Note)) continue;
    ofNote(note).forEach(report);
    for (const checker of checkers) checker(note).forEach(report);
  }
  const linkRules = LINK_RULES.filter((rule) => rules.has(rule));
  const links = cached(ofLinks, linkRules.join(), () => new LinkFaults(graph, new Set(linkRules)));
  links.findingsIn(covered).forEach(report);
  const attachments = rules.has("unused-attachment") ? covered.filter(shouldBeLinked) : [];
  if (attachments.length > 0) {
    const used = links.usedFiles(covered);
    unusedAmong(
      graph,
      attachments.filter((file) => !used.has(file)),
    ).forEach(report);
  }
  for (const problem of vault.problems.all())
    if (problem.rule !== "date" && covers(problem.path)) report(findingOf(problem));
  const placeOf = ({ path, line, message }: Finding): string => `${path}\0${line}\0${message}`;
  const listed = new Set(compared.length > 0 ? findings.map(placeOf) : []);
  for (const found of compared.map(findingOf)) if (!listed.has(placeOf(found))) report(found);
  return findings.filter(({ rule }) => rules.has(rule)).sort(byPlace);
}
