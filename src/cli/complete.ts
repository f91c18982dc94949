import { WORD_COUNT } from "../answers/columns.ts";
import { LOCATION_COLUMNS } from "../answers/locations.ts";
import { NOTE_KEYS } from "../answers/note-object.ts";
import { openGraph } from "../answers/open.ts";
import { distinct } from "../common/collections.ts";
import { getOwn } from "../common/json.ts";
import { flagName } from "../common/option-names.ts";
import { fold } from "../common/text.ts";
import { flatten, frontmatterOf } from "../core/facts/property-paths.ts";
import { ALL_TAGS, countValues } from "../core/facts/value-counts.ts";
import { propertiesIn } from "../core/graph/note-network.ts";
import { QueryContext } from "../core/select/query-context.ts";
import { resolveVaultName } from "../core/vault/known-vaults.ts";
import { isFolder } from "../core/vault/system.ts";
import { defaultVault, Vault } from "../core/vault/vault.ts";
import { oneLine } from "../output/safe-text.ts";
import type { Completion } from "../questions/options.ts";
import type { Commands } from "./command.ts";
import { takesValue } from "./tokens.ts";

function candidates(kind: Completion, current: string, openVault: () => Vault): readonly string[] {
  if (typeof kind !== "string" || kind === "file") return kind === "file" ? [] : kind;
  const { notes, files } = openVault();
  if (kind === "note") return notes.map(({ name, path }) => (current.includes("/") ? path : name));
  if (kind === "base") return files.filter(({ extension }) => extension === "base").map(({ name }) => name);
  const earlier = current.slice(0, current.lastIndexOf(",") + 1);
  if (kind === "key")
    return [
      ...NOTE_KEYS,
      WORD_COUNT,
      ...Object.keys(LOCATION_COLUMNS),
      ...notes.flatMap((note) => [...flatten(note.properties).keys()]),
    ].map((key) => earlier + key);
  if (kind === "link-key") return notes.flatMap((note) => propertiesIn(note.links)).map((key) => earlier + key);
  return countValues(notes, frontmatterOf).flatMap(({ key, value }) => {
    if (key.startsWith("#")) return key === ALL_TAGS ? [value] : [];
    return [current.includes("=") ? `${key}=${value}` : `${key}=`];
  });
}

async function viewNames(folder: string, base: string): Promise<string[]> {
  const { findViews } = await import("../answers/base-view.ts");
  return findViews(new QueryContext(openGraph(folder)), base).map(({ view }) => view.name);
}

const expandHome = (word: string): string => word.replace(/^~(?=\/|$)/, process.env.HOME ?? "~");

/**
 * Implements `vori __complete` for the shell scripts. Takes the words after `vori`, and returns completions for the
 * last one. An empty result tells the shell to offer files.
 */
export async function complete(commands: Commands, [name = "", ...words]: string[]): Promise<string[]> {
  const load = getOwn(commands, name);
  if (!load) return [];
  const { options, argument } = (await load()).default;
  const flagOf = (word = "") =>
    Object.entries(options).find(([name, { alias }]) => word === `--${flagName(name)}` || word === `-${alias}`)?.[1];
  const typed = words.pop() ?? "";
  const [, inlineFlag, current = typed] = /^(--[\w-]+)=(.*)$/s.exec(typed) ?? [];
  const positionals = words
    .filter((word, index) => !word.startsWith("-") && !takesValue(flagOf(words[index - 1])))
    .map(expandHome);
  const flag = flagOf(inlineFlag ?? words.at(-1));
  const kind = takesValue(flag) ? (flag?.choices ?? flag?.completes) : argument?.completes;
  if (!kind) return [];
  const named = words.includes("--vault")
    ? [resolveVaultName(expandHome(words[words.indexOf("--vault") + 1] ?? ""))]
    : [];
  // When completing a view, the last positional is the base, even if a folder has the same name.
  const folder = [...named, ...positionals.slice(0, kind === "view" ? -1 : undefined)].find(isFolder) ?? defaultVault();
  const all =
    kind === "view"
      ? await viewNames(folder, positionals.at(-1) ?? "")
      : candidates(kind, current, () => new Vault(folder));
  const fitting = all.filter((text) => fold(text).startsWith(fold(current)) && oneLine(text) === text);
  return distinct(fitting).map((text) => (inlineFlag ? `${inlineFlag}=${text}` : text));
}
