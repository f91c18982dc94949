import table from "embedded:flags";
import { isAbsolute, join, relative, resolve } from "node:path";
import type { Document, Pair } from "yaml";
import { instantOf } from "../answers/open.ts";
import { append, distinct } from "../common/collections.ts";
import { causeOf, usageError, VoriError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { MAX_YAML_ALIASES } from "../common/limits.ts";
import { flagName } from "../common/option-names.ts";
import { pathBelow, typedPath } from "../common/paths.ts";
import { didYouMean } from "../common/suggest.ts";
import { newlinesIn } from "../common/text.ts";
import { yaml } from "../core/markdown/frontmatter/yaml-reader.ts";
import { pathMatcher } from "../core/select/path-filter.ts";
import { NO_GAPS } from "../core/select/query-options.ts";
import { readNamedText } from "../core/vault/read-file.ts";
import { realPathOrSame } from "../core/vault/system.ts";
import { enclosingVault } from "../core/vault/vault.ts";
import { FILTER_OPTIONS } from "./common-options.ts";
import { type Config, ConfinedFile, type Default, externalSettingError } from "./config.ts";
import { checkedValue, type Option, type Options } from "./options.ts";

const FORMAT_VERSION = 1;

/**
 * The options that the settings file may set, by command. The build generates the table, so no other command is loaded.
 */
const SETTABLE: Record<string, Options> = JSON.parse(table);

/** The keys that exclude notes or their text. A mistake in one of these could leak private notes. */
const GUARDING_KEYS = [...Object.keys(FILTER_OPTIONS), "fields", "noComments"].map(flagName);

/** Characters that come along when settings are pasted from a web page. YAML's own errors for them are misleading. */
const MISLEADING_MARKS: [mark: string, cause: string][] = [
  ["```", "remove the ``` lines around the settings"],
  ["\u00a0", "this line holds a no-break space; type an ordinary one"],
  ["：", 'this line holds a full-width colon; type ": "'],
];

const keysOf = (commands: string[]): string[] =>
  distinct(commands.flatMap((command) => Object.keys(SETTABLE[command] ?? {}).map(flagName)));

/**
 * Rewrites a path or glob from the settings file's folder to the opened subfolder. Returns an empty list if it lies
 * outside.
 */
function rebased(pattern: string, folder: string, opened: string): string[] {
  if (pattern.startsWith("~/") || (isAbsolute(pattern) && pathBelow(folder, pattern) !== undefined)) return [pattern];
  const path = typedPath(pattern);
  if (opened === "" || path.startsWith("**") || /^[^/]*[*?.][^/]*$/.test(path)) return [pattern];
  const parts = path.split("/");
  for (const name of opened.split("/")) {
    const [part = ""] = parts;
    if (part === "**") break;
    if (parts.length === 1 || !pathMatcher(part)(name)) return [];
    parts.shift();
  }
  return [parts.join("/")];
}

/** A probable mistake in the settings file that is still valid YAML. */
interface Mistake {
  message: string;
  /** The commands whose choice of notes the mistake affects. */
  affectedCommands: string[];
}

class ConfigFile {
  readonly common = new Map<string, Default[]>();
  readonly own = new Map<string, Default[]>();
  readonly mistakes: Mistake[] = [];
  readonly exclusionsElsewhere = new Map<string, string[]>();
  readonly name: string;
  /** True for a symbolic link out of the vault. It may point at any private file, so messages never quote it. */
  private readonly isExternal: boolean;
  private readonly text: string;
  private readonly document: Document;

  constructor(
    private readonly folder: string,
    private readonly root: string,
    fileName: string,
  ) {
    const location = join(folder, fileName);
    this.name = relative(root, location);
    this.isExternal =
      pathBelow(realPathOrSame(enclosingVault(folder) ?? folder), realPathOrSame(location)) === undefined;
    try {
      this.text = readNamedText(location);
    } catch (error) {
      throw usageError(`${this.name}: ${causeOf(error)}.`);
    }
    this.document = this.parsed();
    const { contents } = this.document;
    if (yaml().isMap(contents)) for (const pair of contents.items) this.read(pair);
    else if (this.document.toJS() !== null)
      throw usageError(`${this.name}:1: expected keys with values, such as "exclude: [Archive]".`);
  }

  /**
   * Parses the file. Settings wrapped in `---` lines, like frontmatter, leave an empty second document, which is
   * ignored.
   */
  private parsed(): Document {
    const { parseAllDocuments, parseDocument, isScalar } = yaml();
    const documents = parseAllDocuments(this.text, { prettyErrors: false });
    const [error] = documents.flatMap(({ errors }) => errors);
    if (error) {
      const [mark, cause] = MISLEADING_MARKS.find(([each]) => this.text.includes(each)) ?? [];
      const at = mark === undefined ? error.pos[0] : this.text.indexOf(mark);
      throw usageError(`${this.placeAt(at)}: invalid YAML${this.isExternal ? "" : `: ${cause ?? causeOf(error)}`}.`);
    }
    const [first, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== null);
    if (second)
      throw usageError(
        `${this.placeAt(second.contents?.range[0])}: this stands after the "---" that ends the settings.`,
      );
    return first ?? parseDocument("");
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
      const value = this.valueOf(node);
      const commands = section === undefined ? Object.keys(SETTABLE) : [section];
      if (keysOf(commands).includes(key)) {
        this.checkForMistake(key, node, place, GUARDING_KEYS.includes(key) ? commands : []);
        if (value !== null) this.set(key, node, place, commands, section === undefined ? this.common : this.own);
      } else if (section === undefined && key === "version") {
        if (value !== FORMAT_VERSION && value !== String(FORMAT_VERSION))
          throw usageError(`This vori reads version ${FORMAT_VERSION} of the file, not ${JSON.stringify(value)}.`);
      } else if (!isSection) {
        const known = section === undefined ? [...keysOf(commands), ...commands] : keysOf(commands);
        throw usageError(
          `There is no key "${key}"${section === undefined ? "" : ` under "${section}"`}.${didYouMean(key, known)}`,
        );
      } else if (value !== null) throw usageError(`"${key}" is a command, so it takes its flags as keys below it.`);
      else this.checkForMistake(key, node, place, []);
    } catch (error) {
      if (this.isExternal) throw externalSettingError(place);
      throw usageError(`${place}: ${error instanceof VoriError ? error.message : causeOf(error)}`);
    }
  }

  /**
   * Records a value that YAML misreads without quotes: `#publish` is a comment, and the `!` of `! draft` is a YAML tag.
   */
  private checkForMistake(key: string, node: unknown, place: string, affectedCommands: string[]): void {
    const { isScalar, isSeq } = yaml();
    const add = (cause: string): void =>
      void this.mistakes.push({ message: `${place}: "${key}" ${cause}`, affectedCommands });
    if (this.valueOf(node) === null) {
      const comment = isScalar(node) && !this.isExternal ? (node.comment ?? "") : "";
      const meant = /^[^\s#].*/.exec(comment)?.[0].trim();
      add(meant ? `is empty, since YAML takes "#" for a comment. Did you mean ${key}: "#${meant}"?` : "has no value.");
    } else if ((isSeq(node) ? node.items : [node]).some((item) => isScalar(item) && item.tag?.startsWith("!")))
      add('begins with "!", which YAML drops. Put the value in quotes.');
  }

  private valueOf(node: unknown): unknown {
    return yaml().isNode(node) ? node.toJS(this.document, { maxAliasCount: MAX_YAML_ALIASES }) : node;
  }

  /**
   * Converts a scalar by the option's type instead of YAML's: `01` can be a folder name, and `"14"` a number of days.
   */
  private valueFor(option: Option, written: unknown): unknown {
    const { isAlias, isScalar, isSeq } = yaml();
    const resolved = (node: unknown): unknown => (isAlias(node) ? node.resolve(this.document) : node);
    const itemOf = (item: unknown): unknown => {
      const value = this.valueOf(item);
      if (!isScalar(item) || option.kind === "toggle") return value;
      if (option.kind !== "number") return item.source;
      return typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
    };
    const node = resolved(written);
    return isSeq(node) ? node.items.map(resolved).map(itemOf) : itemOf(node);
  }

  /** Stores a value for each command that accepts it. `format: github` is an error only if no command does. */
  private set(key: string, node: unknown, place: string, commands: string[], into: Map<string, Default[]>): void {
    const failures: unknown[] = [];
    const isShared = into === this.common;
    let isTaken = false;
    for (const command of commands) {
      const [name, option] = Object.entries(SETTABLE[command] ?? {}).find(([each]) => flagName(each) === key) ?? [];
      if (!name || !option || (isShared && option.sectionOnly?.includes(String(this.valueOf(node))))) continue;
      try {
        append(into, command, {
          ...this.checked(command, name, option, node),
          place,
          isShared,
          isExternal: this.isExternal,
        });
        isTaken = true;
      } catch (error) {
        failures.push(error);
      }
    }
    if (!isTaken) throw failures[0];
  }

  private checked(command: string, name: string, option: Option, node: unknown): Pick<Default, "name" | "value"> {
    const value = checkedValue(option, `"${flagName(name)}"`, this.valueFor(option, node));
    if ([value].flat().includes(""))
      throw usageError(`"${flagName(name)}" needs a value. One that begins with "#" or "!" needs quotes.`);
    if (option.kind === "instant") instantOf(String(value));
    if (option.kind === "document") return { name, value: new ConfinedFile(this.fileInVault(value), this.folder) };
    if (value === true && getOwn({ json: true, paths: true }, name)) return { name: "format", value: name };
    if (name !== "include" && name !== "exclude") return { name, value };
    const patterns = [value].flat().flatMap((pattern) => {
      const within = rebased(String(pattern), this.folder, pathBelow(this.folder, this.root) ?? "");
      if (within.length === 0 && name === "exclude") append(this.exclusionsElsewhere, command, String(pattern));
      return within;
    });
    return { name, value: patterns };
  }

  private fileInVault(path: unknown): string {
    const location = resolve(this.folder, String(path));
    if (typeof path !== "string" || pathBelow(realPathOrSame(this.folder), realPathOrSame(location)) === undefined)
      throw usageError(`${JSON.stringify(path)} is not a file within the vault.`);
    return location;
  }
}

/**
 * Parses and validates the whole settings file in `folder`. `unread` names a second settings file there, which is
 * ignored.
 */
export function parseConfig(folder: string, root: string, fileName: string, unread: string | undefined): Config {
  const { common, own, mistakes, exclusionsElsewhere, name } = new ConfigFile(folder, root, fileName);
  const warnings = mistakes.map(({ message }) => message);
  if (unread !== undefined) warnings.push(`${unread} is not read, since there is also ${name}.`);
  return (command) => ({
    defaults: [...(common.get(command) ?? []), ...(own.get(command) ?? [])],
    warnings,
    gaps: {
      ...NO_GAPS,
      invalidKeys: mistakes
        .filter(({ affectedCommands }) => affectedCommands.includes(command))
        .map(({ message }) => message),
      exclusionsElsewhere: exclusionsElsewhere.get(command) ?? [],
      otherCommandKeys: [...own].flatMap(([other, defaults]) =>
        defaults
          .filter((each) => other !== command && Object.hasOwn(FILTER_OPTIONS, each.name))
          .map((each) => `${each.place}: "${flagName(each.name)}" stands under "${other}"`),
      ),
    },
  });
}
