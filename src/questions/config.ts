import { join, relative } from "node:path";
import { VoriError } from "../common/errors.ts";
import { foldersUpFrom } from "../common/paths.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { NO_GAPS, type SettingsGaps } from "../core/select/query-options.ts";
import { isSymbolicLink, statOrNothing } from "../core/vault/system.ts";
import { enclosingVault } from "../core/vault/vault.ts";
import type { Options } from "./options.ts";

/** Of a folder's settings file. The second is read only where there is no first. */
export const CONFIG_NAMES = [".vori.yaml", ".vori.yml"];

/** A file that the settings name. Neither it nor a file to which it refers may lie outside the folder. */
export class ConfinedFile {
  constructor(
    readonly location: string,
    readonly folder: string,
  ) {}
}

/** A checked value from the settings file, under its option's name. */
export interface Default {
  name: string;
  value: unknown;
  /** The file and line. */
  place: string;
  /** It stands at the top of the file, for every command. */
  isShared: boolean;
}

/** What a vault's settings give one command. */
export interface CommandSettings {
  /** Those for every command, then its own. */
  defaults: Default[];
  warnings: string[];
  gaps: SettingsGaps;
}

export type Config = (command: string) => CommandSettings;

export const NO_CONFIG: Config = () => ({ defaults: [], warnings: [], gaps: NO_GAPS });

/** A link that leads nowhere counts, so that its settings are not passed over in silence. */
export const configNamesIn = (folder: string): string[] =>
  CONFIG_NAMES.filter((name) => statOrNothing(join(folder, name))?.isFile() ?? isSymbolicLink(join(folder, name)));

/** The settings of the folder, or else of the Obsidian vault that it is part of. */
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

/** Tells a query context what is doubtful about its settings. */
export function withWarnings(context: QueryContext, { warnings, gaps }: CommandSettings): QueryContext {
  for (const warning of warnings) context.notices.hint(warning);
  return context.withOptions({ settingsGaps: gaps });
}

/** Adds to `given` the defaults that are among `options`. What was given wins, and adds to lists. */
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
    // Two toggles side by side, such as `todo` and `done`, are both meant.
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

/** Adds to a failure where its value was written, if that was in the settings file. */
export function blamed(error: unknown, defaults: Default[]): unknown {
  if (!(error instanceof VoriError) || error.subject === undefined) return error;
  const source = defaults.find(({ value }) => [value].flat().includes(error.subject));
  return source ? new VoriError("usage", `${error.message} [${source.place}]`) : error;
}
