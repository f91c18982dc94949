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
/** The first release named these two in the singular. */
const RELEASED_NAMES = { backlinks: "BacklinkOptions", tasks: "TaskOptions" };

const comment = (text) => `/** ${text.replaceAll("*/", "*\\/").replaceAll("\n", "\n   * ")} */`;
const optionsName = (name) => RELEASED_NAMES[name] ?? `${name[0].toUpperCase()}${name.slice(1)}Options`;

/** The items of a list are plain strings, as the first release declared them. */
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

/** A script has another answer than a query, and is told by its option or by its prefix. */
const SCRIPT_METHODS = `  /** Runs a DataviewJS block. */
  dataview(script: string, options: OneOrMany<DataviewOptions> & { js: true }): Promise<DataviewScriptResult>;
  /** Runs an inline script. */
  dataview(script: \`$=\${string}\`, options?: OneOrMany<DataviewOptions>): Promise<DataviewScriptResult>;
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
import type { GroupedResults, Results } from "./common/shapes.ts";

export { VoriError } from "./common/errors.ts";
export type { Json, JsonObject } from "./common/json.ts";
export type * from "./common/shapes.ts";
export type * from "./common/dataview-shape.ts";
export type * from "./common/related-shape.ts";

/** One value stands for a list of one. */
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
  /** Takes in what has changed on disk, and keeps what is known of the rest. */
  refresh(): Promise<void>;
${SCRIPT_METHODS}${questions.map(method).join("")}  /** As in \`names.map(vault.note)\`. */
  note(note: string): Promise<Results["note"]>;
}

/** Lists the folder's files. The options hold for every question that is asked of it. */
export declare function openVault(folder: string, options?: Opening & Asking): Promise<Vault>;
/** As in \`folders.map(openVault)\`. */
export declare function openVault(folder: string): Promise<Vault>;
`;
}
