// Writes the library's declarations from the definitions of the questions.
import { FILTER_OPTIONS, QUERY_OPTIONS, SORT_OPTIONS, VAULT_OPTIONS } from "../src/questions/common-options.ts";
import { QUESTIONS } from "../src/questions/index.ts";
import { optionsAt } from "../src/questions/options.ts";

const TYPES = {
  toggle: "boolean",
  number: "number",
  text: "string",
  instant: "string | Date",
  document: "string | object",
};
/** The first release gave these two option types singular names, which must not change. */
const RELEASED_NAMES = { backlinks: "BacklinkOptions", tasks: "TaskOptions" };

const comment = (text) => `/** ${text.replaceAll("*/", "*\\/").replaceAll("\n", "\n   * ")} */`;
const optionsName = (name) => RELEASED_NAMES[name] ?? `${name[0].toUpperCase()}${name.slice(1)}Options`;

/**
 * Returns an option's TypeScript type. Lists ignore `choices`, because the first release declared their items as plain
 * strings.
 */
const typeOf = ({ kind, isList, choices }) =>
  isList ? `${TYPES[kind]}[]` : (choices?.map((choice) => `"${choice}"`).join(" | ") ?? TYPES[kind]);

const member = ([name, option]) => `  ${comment(option.description)}\n  ${name}?: ${typeOf(option)} | undefined;\n`;

const GROUPS = { Opening: VAULT_OPTIONS, Asking: QUERY_OPTIONS, Choice: FILTER_OPTIONS, Arrangement: SORT_OPTIONS };

function declared(name, options, groups = {}) {
  const parents = Object.entries(groups).filter(([, group]) =>
    Object.keys(group).every((key) => options[key] === group[key]),
  );
  const own = Object.entries(options).filter(([key]) => !parents.some(([, group]) => key in group));
  const heritage = parents.length > 0 ? ` extends ${parents.map(([parent]) => parent).join(", ")}` : "";
  return `export interface ${name}${heritage} {\n${own.map(member).join("")}}\n`;
}

/**
 * Overloads of `dataview` for scripts, which have their own result type. `js: true` or the prefix `$=` selects them.
 */
const OVERLOADS = `  /** Runs a DataviewJS block. */
  dataview(script: string, options: OneOrMany<DataviewOptions> & { js: true }): Promise<DataviewScriptResult>;
  /** Runs an inline script. */
  dataview(script: \`$=\${string}\`, options?: OneOrMany<DataviewOptions>): Promise<DataviewScriptResult>;
  /** Lists only the tags, commonest first. */
  tags(options: OneOrMany<TagsOptions> & { noProperties: true }): Promise<TagCount[]>;
`;

function method([name, { about, argument, options }]) {
  const first = argument
    ? `${argument.name}: string${argument.unless?.some((key) => key in optionsAt("library", options)) ? " | undefined" : ""}, `
    : "";
  const grouped = options.groupBy
    ? `  ${comment(options.groupBy.description)}\n  ${name}(options: OneOrMany<${optionsName(name)}> & { groupBy: ${typeOf(options.groupBy)} }): Promise<GroupedResults["${name}"]>;\n`
    : "";
  return `${grouped}  ${comment(about)}\n  ${name}(${first}options?: OneOrMany<${optionsName(name)}>): Promise<Results["${name}"]>;\n`;
}

export async function libraryDeclarations() {
  const questions = await Promise.all(
    Object.entries(QUESTIONS).map(async ([name, load]) => [name, (await load()).default]),
  );
  return `import type { DataviewScriptResult } from "./common/dataview-shape.ts";
import type { GroupedResults, Results, TagCount } from "./common/shapes.ts";

export { VoriError } from "./common/errors.ts";
export type { Json, JsonObject } from "./common/json.ts";
export type * from "./common/shapes.ts";
export type * from "./common/dataview-shape.ts";
export type * from "./common/related-shape.ts";

/** Lets every option that takes a list also take a single value. */
export type OneOrMany<Options> = {
  [Name in keyof Options]: Options[Name] | (NonNullable<Options[Name]> extends (infer Item)[] ? Item | readonly Item[] : never);
};

${[
  ...Object.entries(GROUPS).map(([name, options]) => declared(name, options)),
  // `groupBy` changes the type of the result, so it is declared in a signature of its own.
  ...questions.map(
    ([
      name,
      {
        options: { groupBy: _, ...options },
      },
    ]) => declared(optionsName(name), { ...optionsAt("library", options), ...QUERY_OPTIONS }, GROUPS),
  ),
].join("\n")}
/** Each method answers as its command does with \`--json\`, and rejects with a \`VoriError\` where that fails. */
export interface Vault {
  /** The absolute path of the folder. */
  readonly root: string;
  /** Picks up changes on disk. Cached data about unchanged files is kept. */
  refresh(): Promise<void>;
${OVERLOADS}${questions.map(method).join("")}  /** This overload allows \`names.map(vault.note)\`. */
  note(note: string): Promise<Results["note"]>;
}

/** Opens a folder as a vault. The options apply to every method called on it. */
export declare function openVault(folder: string, options?: Opening & Asking): Promise<Vault>;
/** This overload allows \`folders.map(openVault)\`. */
export declare function openVault(folder: string): Promise<Vault>;
`;
}
