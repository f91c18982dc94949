import { join } from "node:path";
import { VoriError } from "../common/errors.ts";
import { statOrNothing } from "../vault/system.ts";
import { enclosingVault } from "../vault/vault.ts";
import type { Options } from "./options.ts";

export const CONFIG_FILE = ".vori.yaml";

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

/** What a vault's settings give one command: those for every command, then its own. */
export type Config = (command: string) => Default[];

/** The settings of the folder, or else of the Obsidian vault that it is part of. */
export async function readConfig(root: string): Promise<Config> {
  const holds = (folder: string | undefined): boolean =>
    folder !== undefined && statOrNothing(join(folder, CONFIG_FILE))?.isFile() === true;
  const folder = holds(root) ? root : [enclosingVault(root)].find(holds);
  return folder === undefined ? () => [] : (await import("./config-file.ts")).parseConfig(folder, root);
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
  if (!(error instanceof VoriError)) return error;
  const isQuoted = (item: unknown): boolean =>
    typeof item === "string" && (error.message.includes(`"${item}"`) || error.message.startsWith(`${item}\n`));
  const source = defaults.find(({ value }) => [value].flat().some(isQuoted));
  return source ? new VoriError("usage", `${error.message} [${source.place}]`) : error;
}
