import { join, relative } from "node:path";
import { VoriError } from "../common/errors.ts";
import { foldersUpFrom } from "../common/paths.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { NO_GAPS, type SettingsGaps } from "../core/select/query-options.ts";
import { isSymbolicLink, tryStat } from "../core/vault/system.ts";
import { enclosingVault, type Vault } from "../core/vault/vault.ts";
import type { Options } from "./options.ts";

/** The names of the settings file, in order of precedence. */
const CONFIG_NAMES = [".vori.yaml", ".vori.yml"];

/** Where a vault's settings file is or could be, for watching it. */
export const configLocations = ({ root, kind }: Vault): string[] =>
  [root, kind.top].flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)));

/** A file that, along with any file it references, must lie within `folder`. */
export class ConfinedFile {
  constructor(
    readonly location: string,
    readonly folder: string,
  ) {}
}

/** A validated value from the settings file, with the name of its option. */
export interface Default {
  name: string;
  value: unknown;
  /** Where the value is written, as `file:line`. */
  place: string;
  /** True if it is a top-level key, which applies to every command. */
  isShared: boolean;
  /**
   * True if the settings file is a symbolic link out of the vault. It could point at a private file, so messages never
   * quote it.
   */
  isExternal: boolean;
}

/** The settings that apply to one command. */
export interface CommandSettings {
  /** The top-level values, followed by those in the command's own section. */
  defaults: Default[];
  warnings: string[];
  gaps: SettingsGaps;
}

export type Config = (command: string) => CommandSettings;

export const NO_CONFIG: Config = () => ({ defaults: [], warnings: [], gaps: NO_GAPS });

/**
 * Lists a folder's settings files. A dangling symbolic link counts, so that it is reported instead of silently ignored.
 */
export const configNamesIn = (folder: string): string[] =>
  CONFIG_NAMES.filter((name) => tryStat(join(folder, name))?.isFile() ?? isSymbolicLink(join(folder, name)));

/** Reads the folder's settings file, or else that of the Obsidian vault that encloses the folder. */
export async function readConfig(root: string): Promise<Config> {
  let folder = root;
  let names = configNamesIn(root);
  if (names.length === 0) {
    folder = enclosingVault(root) ?? root;
    if (folder !== root) names = configNamesIn(folder);
  }
  const [name, unread] = names;
  const config =
    name === undefined ? NO_CONFIG : (await import("./config-file.ts")).parseConfig(folder, root, name, unread);
  const unreadFiles = (): string[] =>
    foldersUpFrom(root)
      .filter((above) => above !== folder)
      .flatMap((above) => configNamesIn(above).map((each) => relative(root, join(above, each))));
  return (command) => {
    const settings = config(command);
    return { ...settings, gaps: { ...settings.gaps, unreadFiles } };
  };
}

/**
 * Adds the settings file's warnings to a context. Also passes on `gaps`, the settings that an export might wrongly
 * expect to apply.
 */
export function withWarnings(context: QueryContext, { warnings, gaps }: CommandSettings): QueryContext {
  for (const warning of warnings) context.notices.hint(warning);
  return context.withOptions({ settingsGaps: gaps });
}

/**
 * Merges the settings file's defaults into `given`. A given value overrides a default, and a given list extends one.
 */
export function withDefaults(
  given: Record<string, unknown>,
  defaults: Default[],
  options: Options,
): Record<string, unknown> {
  const merged = { ...given };
  for (const { name, value, isShared } of defaults.toReversed()) {
    const option = options[name];
    if (!option || (option.needs && !given[option.needs] && !defaults.some((each) => each.name === option.needs)))
      continue;
    // If one section sets two toggles that override each other, such as `todo` and `done`, keep both.
    const isBeside = (rival: string): boolean =>
      option.kind === "toggle" &&
      options[rival]?.kind === "toggle" &&
      defaults.some((each) => each.name === rival && each.isShared === isShared && given[rival] === undefined);
    const rivals = (option.yieldsTo ?? []).flatMap((rival) => (isBeside(rival) ? [] : merged[rival] || []));
    const later = merged[name];
    if (!Array.isArray(value) || option.repeats === "replace") {
      if (rivals.length === 0) merged[name] = later ?? value;
      continue;
    }
    const items = value.filter((item) => !rivals.includes(item));
    merged[name] = (option.repeats === "outrank" ? [later ?? [], items] : [items, later ?? []]).flat();
  }
  return merged;
}

/** If an error is about a value from the settings file, appends that value's file and line to the message. */
export function withSettingsLocation(error: unknown, defaults: Default[]): unknown {
  if (!(error instanceof VoriError) || error.subject === undefined) return error;
  const source = defaults.find(({ value }) => [value].flat().includes(error.subject));
  if (source?.isExternal) return externalSettingError(source.place);
  return source ? new VoriError("usage", `${error.message} [${source.place}]`) : error;
}

export const externalSettingError = (place: string): VoriError =>
  new VoriError(
    "usage",
    `${place}: this setting is not valid. It is not quoted, since the file is a link out of the vault.`,
  );
