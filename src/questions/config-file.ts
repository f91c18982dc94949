import table from "embedded:flags";
import { join, relative, resolve } from "node:path";
import type { Pair } from "yaml";
import { instantOf } from "../answers/open.ts";
import { distinct } from "../common/collections.ts";
import { causeOf, usageError, VoriError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { MAX_YAML_ALIASES } from "../common/limits.ts";
import { flagName } from "../common/spelling.ts";
import { didYouMean } from "../common/suggest.ts";
import { newlinesIn } from "../common/text.ts";
import { yaml } from "../markdown/frontmatter/yaml-reader.ts";
import { pathMatcher } from "../select/path-filter.ts";
import { pathBelow, typedPath } from "../vault/paths.ts";
import { readNamedText } from "../vault/read-file.ts";
import { realPathOrSame } from "../vault/system.ts";
import { CONFIG_FILE, type Config, ConfinedFile, type Default } from "./config.ts";
import { checkedValue, type Option, type Options } from "./options.ts";

const FORMAT_VERSION = 1;

/** The options that each command lets the file set. The build lists them, so that no other command need be loaded. */
const SETTABLE: Record<string, Options> = JSON.parse(table);

const keysOf = (commands: string[]): string[] =>
  distinct(commands.flatMap((command) => Object.keys(SETTABLE[command] ?? {}).map(flagName)));

/** A path or glob from the settings' folder, as seen from a folder within it. Nothing if it lies elsewhere. */
function rebased(pattern: string, opened: string): string[] {
  const path = typedPath(pattern);
  if (opened === "" || path.startsWith("**") || /^[^/]*[*?.][^/]*$/.test(path)) return [pattern];
  const parts = path.split("/");
  for (const folder of opened.split("/")) {
    const [part = ""] = parts;
    if (part === "**") break;
    if (parts.length === 1 || !pathMatcher(part)(folder)) return [];
    parts.shift();
  }
  return [parts.join("/")];
}

class ConfigFile {
  readonly common = new Map<string, Default[]>();
  readonly own = new Map<string, Default[]>();
  private readonly name: string;
  private readonly text: string;
  private readonly document: import("yaml").Document;

  constructor(
    private readonly folder: string,
    private readonly root: string,
  ) {
    const location = join(folder, CONFIG_FILE);
    this.name = relative(root, location);
    try {
      this.text = readNamedText(location);
    } catch (error) {
      throw usageError(`${this.name}: ${causeOf(error)}.`);
    }
    this.document = yaml().parseDocument(this.text, { prettyErrors: false });
    const {
      errors: [error],
      contents,
    } = this.document;
    if (error) throw usageError(`${this.placeAt(error.pos[0])}: invalid YAML: ${causeOf(error)}.`);
    if (yaml().isMap(contents)) for (const pair of contents.items) this.read(pair);
    else if (this.document.toJS() !== null)
      throw usageError(`${this.name}:1: expected keys with values, such as "exclude: [Archive]".`);
  }

  private placeAt(offset = 0): string {
    return `${this.name}:${newlinesIn(this.text, 0, offset) + 1}`;
  }

  private read({ key: keyNode, value: node }: Pair, section?: string): void {
    const { isMap, isNode } = yaml();
    const key = String(keyNode);
    const isSection = section === undefined && Object.hasOwn(SETTABLE, key);
    if (isSection && isMap(node)) {
      for (const pair of node.items) this.read(pair, key);
      return;
    }
    const place = this.placeAt(isNode(keyNode) ? keyNode.range?.[0] : 0);
    try {
      const value: unknown = isNode(node) ? node.toJS(this.document, { maxAliasCount: MAX_YAML_ALIASES }) : node;
      const commands = section === undefined ? Object.keys(SETTABLE) : [section];
      if (keysOf(commands).includes(key))
        this.set(key, value, place, commands, section === undefined ? this.common : this.own);
      else if (section === undefined && key === "version") {
        if (value !== FORMAT_VERSION)
          throw usageError(`This vori reads version ${FORMAT_VERSION} of the file, not ${JSON.stringify(value)}.`);
      } else if (!isSection) {
        const known = section === undefined ? [...keysOf(commands), ...commands] : keysOf(commands);
        throw usageError(
          `There is no key "${key}"${section === undefined ? "" : ` under "${section}"`}.${didYouMean(key, known)}`,
        );
      } else if (value !== null) throw usageError(`"${key}" is a command, so it takes its flags as keys below it.`);
    } catch (error) {
      throw usageError(`${place}: ${error instanceof VoriError ? error.message : causeOf(error)}`);
    }
  }

  /** A value such as `format: github` goes to the commands that take it. It is an error only if none does. */
  private set(key: string, value: unknown, place: string, commands: string[], into: Map<string, Default[]>): void {
    if (value === null) return;
    const failures: unknown[] = [];
    const isShared = into === this.common;
    let isTaken = false;
    for (const command of commands) {
      const [name, option] = Object.entries(SETTABLE[command] ?? {}).find(([each]) => flagName(each) === key) ?? [];
      if (!name || !option) continue;
      try {
        into.set(command, [...(into.get(command) ?? []), { ...this.checked(name, option, value), place, isShared }]);
        isTaken = true;
      } catch (error) {
        failures.push(error);
      }
    }
    if (!isTaken) throw failures[0];
  }

  private checked(name: string, option: Option, written: unknown): Pick<Default, "name" | "value"> {
    // YAML reads `tag: 2026` as a number.
    const asText = (item: unknown): unknown =>
      typeof item === "number" && option.kind !== "number" ? String(item) : item;
    const value = checkedValue(
      option,
      `"${flagName(name)}"`,
      Array.isArray(written) ? written.map(asText) : asText(written),
    );
    if ([value].flat().includes("")) throw usageError(`"${flagName(name)}" needs a value.`);
    if (option.kind === "instant") instantOf(String(value));
    if (option.kind === "document") return { name, value: new ConfinedFile(this.fileInVault(value), this.folder) };
    if (value === true && getOwn({ json: true, paths: true }, name)) return { name: "format", value: name };
    if (name !== "include" && name !== "exclude") return { name, value };
    return {
      name,
      value: [value].flat().flatMap((pattern) => rebased(String(pattern), pathBelow(this.folder, this.root) ?? "")),
    };
  }

  private fileInVault(path: unknown): string {
    const location = resolve(this.folder, String(path));
    if (typeof path !== "string" || pathBelow(realPathOrSame(this.folder), realPathOrSame(location)) === undefined)
      throw usageError(`${JSON.stringify(path)} is not a file within the vault.`);
    return location;
  }
}

/** Checks the whole file in `folder`, whichever command is run on `root`. */
export function parseConfig(folder: string, root: string): Config {
  const { common, own } = new ConfigFile(folder, root);
  return (command) => [...(common.get(command) ?? []), ...(own.get(command) ?? [])];
}
