import { frontmatterOf, type PropertiesOf } from "../facts/property-paths.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { type LinksOf, type VaultFile, writtenLinksOf } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";

/** Ways in which the settings file may exclude fewer notes than intended. Exports warn about these. */
export interface SettingsGaps {
  /** One message for each note-selection key that is misspelled or in the wrong section. */
  invalidKeys: string[];
  /** Exclusions that match nothing in the opened folder, as paths relative to the enclosing vault's root. */
  exclusionsElsewhere: string[];
  /** One message for each note-selection key that applies only to a different command. */
  otherCommandKeys: string[];
  /** Lists the settings files in parent folders that were not read. */
  unreadFiles(): string[];
}

export const NO_GAPS: SettingsGaps = {
  invalidKeys: [],
  exclusionsElsewhere: [],
  otherCommandKeys: [],
  unreadFiles: () => [],
};

/** A query or script, which may name files to read in its source. */
export interface InputReader {
  filesRead(vault: Vault): Promise<VaultFile[]>;
}

/** The settings that stay fixed while one query runs. */
export interface QueryOptions {
  /** The instant that `today` and `now` mean, in milliseconds since 1970. */
  now: number;
  /** Reads a note's properties, with or without its inline fields. */
  propertiesOf: PropertiesOf;
  /** Reads a file's links, with or without the keys of the inline fields that hold them. */
  linksOf: LinksOf;
  /** The files and folders named on the command line. If set, only notes within them are selected. */
  within: Set<string> | undefined;
  settingsGaps: SettingsGaps;
  /** True on a worker thread that is terminated at a time limit. */
  isStoppable: boolean;
  /** Whether to run the scripts in notes. If false, script blocks are left as written. */
  runsScripts: boolean;
  /** The time that one note's scripts have used so far, counted against their shared budget. */
  scriptTime: { spentSeconds: number };
  /** Set in an export: the time that its stopped scripts have cost, and how many scripts were then skipped. */
  stoppedScripts: { spentSeconds: number; skipped: number } | undefined;
  /** Identifies one render or export, whose queries share cached work: see `languages/batch/`. */
  batch: object | undefined;
  /** In a restricted vault, gives a query in a note the graph that also holds the files which only it may read. */
  graphFor: ((query: InputReader) => Promise<LinkGraph>) | undefined;
  /** True if no result may quote the plugins' settings, which can name files that are left out. */
  hidesSettings: boolean;
}

export const defaultOptions = (): QueryOptions => ({
  now: Date.now(),
  propertiesOf: frontmatterOf,
  linksOf: writtenLinksOf,
  within: undefined,
  settingsGaps: NO_GAPS,
  isStoppable: false,
  runsScripts: true,
  scriptTime: { spentSeconds: 0 },
  stoppedScripts: undefined,
  batch: undefined,
  graphFor: undefined,
  hidesSettings: false,
});
