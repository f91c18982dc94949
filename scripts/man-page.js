// Generates the man page from the same command definitions as the help.
import { flagDescription, usageOf } from "../src/cli/arguments.ts";
import { ABOUT, flagSections, flagSyntax } from "../src/cli/help.ts";
import { COMMANDS } from "../src/commands/index.ts";
import { VERSION } from "./project.js";

/** Escapes text for roff. Hyphens and quotes stay ASCII, so that examples can be pasted into a shell. */
const roff = (text) =>
  text
    .replaceAll("\\", "\\e")
    .replaceAll("-", "\\-")
    .replaceAll("'", "\\(aq")
    .replaceAll("…", "...")
    .replace(/^\./, "\\&.");

const entry = (term, description) => [".TP", `\\fB${roff(term)}\\fR`, roff(description)];
const flagEntry = (flag) => entry(flagSyntax(flag), flagDescription(flag[1]));
const examplesOf = (lines) => [".PP", "Examples:", ".RS", ".nf", ...lines.map(roff), ".fi", ".RE"];

const ENVIRONMENT = {
  VORI_VAULT: "The default vault, as a folder or as the name of a vault that Obsidian knows.",
  VORI_TOKEN: "A lasting token for serve, of at least 16 characters.",
  VORI_POLL: "If set, changes are found by polling, as a network drive may need.",
  VORI_DEBUG: "If set to 1, an internal error prints its stack.",
  NO_COLOR: "If set, output has no colour.",
};

const EXIT_STATUSES = {
  0: "Success, even if nothing matched.",
  1: "A vault or note was not found, check found an error, or --strict found a problem.",
  2: "The command line, a query or the settings file is not valid.",
};

export async function manPage() {
  const commands = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]) => [name, (await load()).default]),
  );
  // `list` has every shared flag, so those are described once, as it has them.
  const shared = flagSections(Object.fromEntries(commands).list).filter(([heading]) => heading !== "Options");
  const sharedText = new Set(shared.flatMap(([, flags]) => flags.map((flag) => flagEntry(flag).join())));
  const commandSection = ([name, command]) => {
    const flags = flagSections(command).flatMap(([, each]) => each);
    return [
      `.SS ${roff(usageOf(name, command))}`,
      roff(`${command.summary}.`),
      ...(command.argument ? entry(`<${command.argument.name}>`, command.argument.description) : []),
      ...flags.map(flagEntry).flatMap((lines) => (sharedText.has(lines.join()) ? [] : lines)),
      ...examplesOf(command.examples.map((line) => `vori ${line}`)),
    ];
  };
  const lines = [
    `.TH VORI 1 "" "vori ${VERSION}" "User Commands"`,
    ".nh",
    ".ad l",
    ".SH NAME",
    "vori \\- answer questions about a folder of Markdown notes",
    ".SH SYNOPSIS",
    roff("vori <command> [vault] [arguments] [options]"),
    ".SH DESCRIPTION",
    roff(ABOUT),
    roff("The vault defaults to $VORI_VAULT, and otherwise to the Obsidian vault or folder that you are in."),
    roff('Most commands also take the options that follow the list of commands; "vori <command> --help" shows which.'),
    ".SH COMMANDS",
    ...commands.flatMap(commandSection),
    ...shared.flatMap(([heading, flags]) => [`.SH ${heading.toUpperCase()}`, ...flags.flatMap(flagEntry)]),
    ".SH ENVIRONMENT",
    ...Object.entries(ENVIRONMENT).flatMap(([name, text]) => entry(name, text)),
    ".SH FILES",
    ...entry(".vori.yaml", "Default options for a vault, in its root folder."),
    ".SH EXIT STATUS",
    ...Object.entries(EXIT_STATUSES).flatMap(([status, text]) => entry(status, text)),
  ];
  return `${lines.join("\n")}\n`;
}
