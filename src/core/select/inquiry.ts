// The means of narrowing and ordering a vault. An `Inquiry` goes along with one question and gathers its hints. `find.ts`
// turns a name into a file, the two filters turn what was typed into tests, and `sort.ts` orders rows. `answers/` puts
// them together.
import { didYouMean } from "../../common/suggest.ts";
import { countOf } from "../../common/text.ts";
import { forEachProperty, frontmatterOf, type PropertiesOf, propertyAt } from "../facts/property-paths.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { type LinksOf, writtenLinksOf } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";

export const FILE_FACTS = ["name", "path", "folder", "ext", "size", "mtime", "ctime"];

/** Where the settings file does not leave out what its writer may have meant it to. */
export interface SettingsGaps {
  /** A message for each key that should choose notes and is not used as it was typed. */
  faults: string[];
  /** The exclusions that name nothing within the opened folder, as paths from the root of its vault. */
  exclusionsElsewhere: string[];
  /** Says of each key that chooses notes only for another command where it stands. */
  choiceOfOthers: string[];
  /** Finds the settings files of the folders above that were not read. */
  unreadFiles(): string[];
}

export const NO_GAPS: SettingsGaps = { faults: [], exclusionsElsewhere: [], choiceOfOthers: [], unreadFiles: () => [] };

/** One question put to a vault: the instant at which it is asked, and what the asker should know beside the answer. */
export class Inquiry {
  readonly vault: Vault;
  /** The question runs on a thread that is ended at a time limit. */
  mayBeStopped = false;
  /** Off for a question whose answer is the list of problems. */
  warnsOfProblems = true;
  /** Set once the choice of notes leaves out Obsidian's "Excluded files". */
  heedsExcludedFiles = false;
  /** The files and folders that were named on the command line, to which the choice of notes is narrowed. */
  within: Set<string> | undefined;
  settingsGaps = NO_GAPS;
  /** Off if the scripts in notes are to stay as written. */
  runsScripts = true;
  /** The scripts of one note share their time, and so this object. */
  scriptTime = { spentSeconds: 0 };
  propertiesOf: PropertiesOf = frontmatterOf;
  linksOf: LinksOf = writtenLinksOf;
  /** The same object for all the queries of one render or export, which share work: see `languages/batch/`. */
  batch: object | undefined;
  private readonly hints = new Set<string>();
  private readonly explanations: (() => string | undefined)[] = [];
  private failures = 0;
  private firstFailure = "";

  constructor(
    readonly graph: LinkGraph,
    readonly now = Date.now(),
  ) {
    this.vault = graph.vault;
  }

  /** The same question, put to another graph. Its hints are its own. */
  about(graph: LinkGraph): Inquiry {
    const { now, propertiesOf, runsScripts, batch } = this;
    return Object.assign(new Inquiry(graph, now), { propertiesOf, runsScripts, batch });
  }

  /** Takes over what an inquiry that was made with `about` has to say. `lead` goes before each notice. */
  heed(other: Inquiry, lead = ""): void {
    for (const notice of other.notices()) if (!this.vault.remarks.includes(notice)) this.hint(lead + notice);
  }

  get hiddenNotes(): number {
    return this.heedsExcludedFiles ? this.vault.notes.filter(({ path }) => this.vault.isIgnored(path)).length : 0;
  }

  hint(text: string | undefined): void {
    if (text) this.hints.add(text);
  }

  /** Offers a likely reason for an empty answer. It is worked out only if the answer is empty. */
  ifEmpty(explain: () => string | undefined): void {
    this.explanations.push(explain);
  }

  explainEmpty(): void {
    this.hint(this.vault.unreadMarkdown());
    if (this.vault.notes.length === 0) this.hint(`There are no Markdown notes in "${this.vault.root}".`);
    else for (const explain of this.explanations) this.hint(explain());
  }

  /** An expression failed for one file, and its value there is null. */
  countFailure(path: string, cause: string): void {
    if (this.failures++ === 0) this.firstFailure = `${path}: ${cause}`;
  }

  hasProperty(key: string): boolean {
    return this.vault.notes.some((note) => propertyAt(this.propertiesOf(note), key) !== undefined);
  }

  /** Says that no note has the property, if that is so. `otherNames` would also be understood in its place. */
  missingProperty(key: string, otherNames: string[] = []): string | undefined {
    if (this.hasProperty(key)) return undefined;
    const missing = `No note has the property "${key}".`;
    if (FILE_FACTS.includes(key)) return `${missing} In an expression, the file's is file.${key}.`;
    const names = new Set(otherNames);
    for (const note of this.vault.notes) forEachProperty(this.propertiesOf(note), (_, name) => names.add(name));
    const keys = [...names];
    const hyphenated = keys.find((other) => other.split("-").includes(key));
    return hyphenated
      ? `${missing} There is "${hyphenated}", which an expression spells note["${hyphenated}"].`
      : missing + didYouMean(key, keys);
  }

  notices(): string[] {
    const failed =
      this.failures > 0
        ? [`${countOf(this.failures, "value")} failed and became null; first: ${this.firstFailure}`]
        : [];
    return [...this.vault.remarks, ...failed, ...this.hints];
  }
}
