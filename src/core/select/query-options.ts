import { frontmatterOf, type PropertiesOf } from "../facts/property-paths.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { type LinksOf, type VaultFile, writtenLinksOf } from "../vault/file.ts";
import type { Vault } from "../vault/vault.ts";

/** Ways in which the settings file may exclude fewer notes than intended. Exports warn about these. */
export interface SettingsGaps {
  /** One message for each setting that selects notes, such as `exclude`, but is misspelled or in the wrong section. */
  invalidKeys: string[];
  /** Exclusions that match nothing in the opened folder, as paths relative to the enclosing vault's root. */
  exclusionsElsewhere: string[];
  /** One message for each setting that selects notes, such as `exclude`, but is set only for a different command. */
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

/** A query or script whose source may name files that it reads, such as a CSV file. */
export interface InputReader {
  filesRead(vault: Vault): Promise<VaultFile[]>;
}

/** The settings that stay fixed while one query runs. */
export interface QueryOptions {
  /** The instant that `today` and `now` mean, in milliseconds since 1970. */
  now: number;
  /** Reads a note's properties, with or without its inline fields. */
  propertiesOf: PropertiesOf;
  /** Returns a file's links. If inline fields are enabled, a link inside a field is labelled with the field's key. */
  linksOf: LinksOf;
  /** The files and folders named on the command line. If set, only notes within them are selected. */
  within: Set<string> | undefined;
  settingsGaps: SettingsGaps;
  /** True on a worker thread that is terminated at a time limit. */
  isStoppable: boolean;
  /** Whether to run the scripts in notes. If false, script blocks are left as written. */
  runsScripts: boolean;
  /** The time that the current note's scripts have used so far. All scripts in a note share one time limit. */
  scriptTime: { spentSeconds: number };
  /**
   * Set during an export: the total time spent on scripts that had to be stopped, and the number of scripts skipped
   * once that total reached its limit.
   */
  stoppedScripts: { spentSeconds: number; skipped: number } | undefined;
  /**
   * A token that identifies one render or export. Queries with the same token share cached results: see
   * `languages/batch/`.
   */
  batch: object | undefined;
  /**
   * Set when only part of the vault is published, as in an export. Returns the link graph to run a query on, which also
   * includes the unpublished data files that this query names.
   */
  graphFor: ((query: InputReader) => Promise<LinkGraph>) | undefined;
  /** True if results must not quote the plugins' settings, because those may name files that an export leaves out. */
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
