import { type ArgsDef, type CommandDef, renderUsage } from "citty";
import { flagName } from "../common/option-names.ts";
import { withoutColor } from "../output/fit.ts";
import { flagDescription } from "./arguments.ts";
import type { Command, Commands } from "./command.ts";

const ABOUT = "Answers questions about a folder of Markdown notes, and never writes to it.";
const VAULT = "Default: $VORI_VAULT, the vault around you, or .";

/** citty colours its text even in a pipe, and its usage line lists every flag, so both are redone. */
async function render(definition: CommandDef, summary: string, usage: string): Promise<string[]> {
  const lines = (await renderUsage(definition)).split("\n").map((line) => withoutColor(line).trimEnd());
  const tables = lines.slice(lines.findIndex((line) => line.startsWith("USAGE")) + 1, lines.lastIndexOf("") + 1);
  return [summary, "", `USAGE ${usage}`, ...tables];
}

const examples = (lines: string[]): string[] => ["EXAMPLES", "", ...lines.map((line) => `  vori ${line}`)];

/** Renders `vori --help`. `groups` maps each heading to its commands. */
export async function programHelp(groups: Record<string, Commands>): Promise<string[]> {
  const width = Math.max(
    ...Object.values(groups).flatMap((commands) => Object.keys(commands).map(({ length }) => length)),
  );
  const listed: string[] = [];
  for (const [heading, commands] of Object.entries(groups)) {
    listed.push("", heading.toUpperCase());
    for (const [name, load] of Object.entries(commands))
      listed.push(`  ${name.padEnd(width)}  ${(await load()).default.summary}`);
  }
  return [
    ABOUT,
    "",
    "USAGE vori <command> [vault] [arguments] [options]",
    ...listed,
    "",
    ...examples([
      "query ~/notes --tag status=draft",
      "search red lentils",
      "dataview 'TABLE rating FROM #book'",
      "tasks --query 'due before tomorrow' --watch",
    ]),
    "",
    'See "vori <command> --help" for its options. Also --version and --licenses.',
  ];
}

export async function commandHelp(
  usage: string,
  { summary, argument, takesNoVault, options, examples: lines }: Command,
): Promise<string[]> {
  const args: ArgsDef = {};
  if (!takesNoVault) args.VAULT = { type: "positional", required: false, description: VAULT };
  if ("include" in options)
    args.FILES = { type: "positional", required: false, description: "Only these files and folders" };
  if (argument)
    args[argument.name.toUpperCase()] = { type: "positional", required: false, description: argument.description };
  for (const [name, option] of Object.entries(options)) {
    const { kind, valueHint = "", alias = [] } = option;
    const type = kind === "toggle" ? "boolean" : "string";
    args[flagName(name)] = { type, description: flagDescription(option), valueHint, alias };
  }
  return [...(await render({ args }, summary, usage)), ...examples(lines)];
}
