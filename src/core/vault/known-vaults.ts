// Obsidian lists the vaults that it has opened in `obsidian.json`. That lets `--vault` take a name instead of a folder.

import { basename, join } from "node:path";
import { notFound } from "../../common/errors.ts";
import { isObject, parseJsonOrUndefined } from "../../common/json.ts";
import { fold } from "../../common/text.ts";
import { readNamedText } from "./read-file.ts";
import { isFolder } from "./system.ts";

function configFolder(): string {
  const { APPDATA = "", HOME = "", XDG_CONFIG_HOME } = process.env;
  if (process.platform === "win32") return APPDATA;
  if (process.platform === "darwin") return join(HOME, "Library/Application Support");
  return XDG_CONFIG_HOME || join(HOME, ".config");
}

/** The folders of the vaults that Obsidian knows and that still exist. Empty if Obsidian is not installed. */
export function knownVaults(): string[] {
  let config: unknown;
  try {
    config = parseJsonOrUndefined(readNamedText(join(configFolder(), "obsidian/obsidian.json")));
  } catch {
    return [];
  }
  const vaults = isObject(config) && isObject(config.vaults) ? Object.values(config.vaults) : [];
  return vaults
    .flatMap((vault) => (isObject(vault) && typeof vault.path === "string" ? vault.path : []))
    .filter(isFolder);
}

export const vaultsNamed = (name: string): string[] =>
  knownVaults().filter((folder) => fold(basename(folder)) === fold(name));

/** Returns the folder of the known vault with this name. An existing folder wins, and an unknown name is returned as is. */
export function resolveVaultName(name: string): string {
  if (isFolder(name)) return name;
  const [folder = name, other] = vaultsNamed(name);
  if (other)
    throw notFound(`Obsidian knows several vaults named "${name}". Give the folder: "${folder}" or "${other}".`);
  return folder;
}

/** The folder that `$VORI_VAULT` names, if it is set. */
export function environmentVault(): string | undefined {
  const { VORI_VAULT } = process.env;
  return VORI_VAULT ? resolveVaultName(VORI_VAULT) : undefined;
}
