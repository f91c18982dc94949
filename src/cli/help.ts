import { type ArgsDef, type CommandDef, renderUsage } from "citty";
import { withoutColor } from "../output/fit.ts";
import { flagName } from "../questions/options.ts";
import type { Command, Commands } from "./command.ts";

const ABOUT = "Answers questions about a folder of Markdown notes, and never writes to it.";
const VAULT = "Default: $VORI_VAULT, the vault around you, or .";

/** citty colours its text even in a pipe, and its usage line lists every command, so both are redone. */
async function render(definition: CommandDef, summary: string, usage: string): Promise<string[]> {
  const lines = (await renderUsage(definition)).split("\n").map((line) => withoutColor(line).trimEnd());
  const tables = lines.slice(lines.findIndex((line) => line.startsWith("USAGE")) + 1, lines.lastIndexOf("") + 1);
  return [summary, "", `USAGE ${usage}`, ...tables];
}

const examples = (lines: string[]): string[] => ["EXAMPLES", "", ...lines.map((line) => `  vori ${line}`)];

export async function programHelp(commands: Commands): Promise<string[]> {
  const subCommands: Record<string, CommandDef> = {};
  for (const [name, load] of Object.entries(commands))
    subCommands[name] = { meta: { description: (await load()).default.summary } };
  return [
    ...(await render({ subCommands }, ABOUT, "vori <command> [vault] [arguments] [options]")),
    ...examples(["query ~/notes --tag status=draft", "search 'compost -worms'", "backlinks Tomatoes --json"]),
    "",
    'See "vori <command> --help" for its options. Also --version and --licenses.',
  ];
}

export async function commandHelp(
  usage: string,
  { summary, argument, takesNoVault, options, examples: lines }: Command,
): Promise<string[]> {
  const args: ArgsDef = {};
  if (!takesNoVault) args.vault = { type: "positional", required: false, description: VAULT };
  if ("include" in options)
    args.files = { type: "positional", required: false, description: "Only these files and folders" };
  if (argument) args[argument.name] = { type: "positional", required: false, description: argument.description };
  for (const [name, { kind, description, isList, repeats, valueHint = "", alias = [] }] of Object.entries(options)) {
    const type = kind === "toggle" ? "boolean" : "string";
    args[flagName(name)] = {
      type,
      description: description + (isList && repeats !== "replace" ? " (repeats)" : ""),
      valueHint,
      alias,
    };
  }
  return [...(await render({ args }, summary, usage)), ...examples(lines)];
}
