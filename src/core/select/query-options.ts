import { frontmatterOf, type PropertiesOf } from "../facts/property-paths.ts";
import { type LinksOf, writtenLinksOf } from "../vault/file.ts";

/** Ways in which the settings file may exclude less than its author meant. An export warns of them. */
export interface SettingsGaps {
  /** One message for each key that should choose notes but is misspelt or misplaced. */
  faults: string[];
  /** Exclusions that match nothing in the opened folder, as paths from the root of its vault. */
  exclusionsElsewhere: string[];
  /** One message for each key that chooses notes only for another command. */
  choiceOfOthers: string[];
  /** Lists the settings files in parent folders that were not read. */
  unreadFiles(): string[];
}

export const NO_GAPS: SettingsGaps = { faults: [], exclusionsElsewhere: [], choiceOfOthers: [], unreadFiles: () => [] };

/** The settings that stay fixed while one query runs. */
export interface QueryOptions {
  /** The instant that `today` and `now` mean, in milliseconds since 1970. */
  now: number;
  /** Reads a note's properties, with or without its inline fields. */
  propertiesOf: PropertiesOf;
  /** Reads a file's links, with or without the keys of the inline fields that hold them. */
  linksOf: LinksOf;
  /** The files and folders named on the command line. Only notes within them are chosen. */
  within: Set<string> | undefined;
  settingsGaps: SettingsGaps;
  /** True on a worker thread that is terminated at a time limit. */
  isStoppable: boolean;
  /** False leaves the scripts in notes as written. */
  runsScripts: boolean;
  /** The time budget that all scripts of one note share. */
  scriptTime: { spentSeconds: number };
  /** Identifies one render or export, whose queries share cached work: see `languages/batch/`. */
  batch: object | undefined;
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
  batch: undefined,
});
