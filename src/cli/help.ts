// Renders the help from the command definitions. The man page uses the same sections.

import { flagName } from "../common/option-names.ts";
import { wrapped } from "../output/fit.ts";
import { FILTER_OPTIONS, QUERY_OPTIONS, SORT_OPTIONS, VAULT_OPTIONS } from "../questions/common-options.ts";
import type { Option } from "../questions/options.ts";
import { flagDescription, usageOf } from "./arguments.ts";
import type { Command, Commands } from "./command.ts";
import { GLOBAL_FLAGS, outputFlags, WATCH_FLAGS } from "./common-flags.ts";

export const ABOUT = "Answers questions about a folder of Markdown notes, and never writes to it.";

const WIDTH = 80;
const MAX_SHORT_LINES = 28;
/** The column at which flag descriptions start. */
const COLUMN = 28;

const SHARED_FLAGS: Record<string, string[]> = {
  "Filter options": Object.keys(FILTER_OPTIONS),
  "Output options": Object.keys({ ...SORT_OPTIONS, ...outputFlags(), ...WATCH_FLAGS }),
  "General options": Object.keys({ ...QUERY_OPTIONS, ...VAULT_OPTIONS, ...GLOBAL_FLAGS }),
};

/** The shared flags that `-h` lists as far as there is room, most useful first. */
const USUAL_FLAGS = ["tag", "json", "include", "exclude", "sort", "limit", "select", "format", "paths", "vault"];

type Flag = [name: string, option: Option];

/** A command's flags under their headings, its own first. */
export function flagSections({ options }: Command): [heading: string, flags: Flag[]][] {
  const headingOf = (name: string): string =>
    Object.keys(SHARED_FLAGS).find((heading) => SHARED_FLAGS[heading]?.includes(name)) ?? "Options";
  return ["Options", ...Object.keys(SHARED_FLAGS)]
    .map((heading): [string, Flag[]] => [
      heading,
      Object.entries(options).filter(([name]) => headingOf(name) === heading),
    ])
    .filter(([, flags]) => flags.length > 0);
}

/** Formats a flag as `-n, --limit <n>`. */
export const flagSyntax = ([name, { alias, valueHint }]: Flag): string =>
  `${alias ? `-${alias}, ` : ""}--${flagName(name)}${valueHint ? ` <${valueHint}>` : ""}`;

function entry(term: string, description: string): string[] {
  const lines = wrapped(description.split(" "), WIDTH - COLUMN, "").map((line) => " ".repeat(COLUMN) + line);
  const [first = "", ...rest] = lines;
  return term.length + 4 > COLUMN ? [`  ${term}`, ...lines] : [`  ${term}`.padEnd(COLUMN) + first.trimStart(), ...rest];
}

const flagEntry = (flag: Flag): string[] =>
  entry(`${flag[1].alias ? "" : "    "}${flagSyntax(flag)}`, flagDescription(flag[1]));

const section = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? ["", `${heading.toUpperCase()}:`, ...lines] : [];

const examples = (lines: string[]): string[] =>
  section(
    "Examples",
    lines.map((line) => `  vori ${line}`),
  );

/** Renders `vori --help`. `groups` maps each heading to its commands. */
export async function programHelp(groups: Record<string, Commands>): Promise<string[]> {
  const width = Math.max(...Object.values(groups).flatMap((group) => Object.keys(group).map(({ length }) => length)));
  const listed: string[] = [];
  for (const [heading, commands] of Object.entries(groups)) {
    const lines = Object.entries(commands).map(
      async ([name, load]) => `  ${name.padEnd(width)}  ${(await load()).default.summary}`,
    );
    listed.push(...section(heading, await Promise.all(lines)));
  }
  return [
    ABOUT,
    "",
    "USAGE: vori <command> [vault] [arguments] [options]",
    ...listed,
    ...examples(["overview ~/notes", "query --tag status=draft", "search red lentils", "tasks --todo --due friday"]),
    "",
    'Use "vori <command> -h" for its usual options. Also --version and --licenses.',
  ];
}

function argumentEntries({ argument, takesNoVault, options }: Command): string[] {
  return [
    ...(takesNoVault
      ? []
      : entry("[vault]", "Vault folder (default: $VORI_VAULT, else the vault or folder you are in)")),
    ...("include" in options ? entry("[files]", "Only these files and folders") : []),
    ...(argument ? entry(`<${argument.name}>`, argument.description) : []),
  ];
}

const opening = (name: string, command: Command): string[] => [command.summary, "", `USAGE: ${usageOf(name, command)}`];

/** Renders `--help`: every flag, under headings. */
export function longHelp(name: string, command: Command): string[] {
  return [
    ...opening(name, command),
    ...section("Arguments", argumentEntries(command)),
    ...flagSections(command).flatMap(([heading, flags]) => section(heading, flags.flatMap(flagEntry))),
    ...examples(command.examples),
  ];
}

/** Renders `-h`: the command's own flags, then as many of the usual shared ones as fit on a small screen. */
export function shortHelp(name: string, command: Command): string[] {
  const { argument, options } = command;
  const own = flagSections(command).find(([heading]) => heading === "Options")?.[1] ?? [];
  const usual = USUAL_FLAGS.flatMap((flag) => Object.entries(options).filter(([each]) => each === flag));
  const head = [...opening(name, command), ...(argument ? entry(`<${argument.name}>`, argument.description) : [])];
  const tail = [...examples(command.examples.slice(0, 2)), "", `Use "vori ${name} --help" for all options.`];
  const render = (flags: Flag[]): string[] => [...head, ...section("Options", flags.flatMap(flagEntry)), ...tail];
  const flags = [...own, ...usual];
  while (render(flags).length > MAX_SHORT_LINES) flags.pop();
  return render(flags);
}
