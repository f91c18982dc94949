import { usageError, VoriError } from "../common/errors.ts";
import { tryCommand } from "../common/option-names.ts";
import { resolveVaultName } from "../core/vault/known-vaults.ts";
import { isFolder } from "../core/vault/system.ts";
import { type Arguments, parseArguments, usageOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { Correction } from "./correction.ts";
import { hasObsidianWords, withoutObsidianWords } from "./habits.ts";
import { readPositionals } from "./positionals.ts";
import { standardInput } from "./standard-input.ts";
import { print } from "./streams.ts";

const orStdin = <Value>(value: Value): Value | string => (value === "-" ? standardInput() : value);

/** Runs one command and returns its exit status. */
export async function dispatch(name: string, command: Command, words: string[]): Promise<number> {
  const args = parseArguments(name, command, words);
  const { given } = args;
  if (given.help) {
    const { longHelp, shortHelp } = await import("./help.ts");
    print((words.includes("--help") ? longHelp : shortHelp)(name, command));
    return 0;
  }
  if (typeof given.vault === "string") given.vault = resolveVaultName(given.vault);
  if (!hasObsidianWords(args.positionals)) return run(name, command, args, undefined);
  const rewritten = withoutObsidianWords(words, command.argument?.completes === "note");
  const advice = `Arguments are not written as key=value here.${tryCommand([name, ...rewritten])}`;
  try {
    return await run(name, command, args, advice);
  } catch (error) {
    // `name=x` can be a real search term or note name, so suggest vori's syntax only after the command has failed.
    const isAboutWords = error instanceof VoriError && hasObsidianWords(error.message.split('"'));
    throw isAboutWords ? new Correction(new VoriError(error.kind, advice), () => [name, ...rewritten]) : error;
  }
}

/** `emptyHint` is shown if the answer is empty. */
async function run(name: string, command: Command, args: Arguments, emptyHint: string | undefined): Promise<number> {
  const { given, followers } = args;
  const { argument, ...places } = readPositionals(name, command, args);
  for (const [option, value] of Object.entries(given))
    if (command.options[option]?.readsStdin) given[option] = Array.isArray(value) ? value.map(orStdin) : orStdin(value);
  const mayBeVault = places.vault === undefined && argument !== "" && isFolder(argument);
  const missing = `"${argument}" is a folder, and the <${command.argument?.name}> is missing.`;
  try {
    const ifEmpty = mayBeVault && /[/\\]/.test(argument) ? missing : emptyHint;
    const text = command.argument?.readsStdin ? orStdin(argument) : argument;
    return (await command.run({ name, ...places, argument: text, given, followers, ifEmpty })) ?? 0;
  } catch (error) {
    // A note or base may share its name with a folder, so check that the error is really about this argument.
    const concernsArgument = error instanceof VoriError && (error.subject === argument || /[/\\]|^\.+$/.test(argument));
    throw mayBeVault && concernsArgument ? usageError(`${missing}\nUsage: ${usageOf(name, command)}`) : error;
  }
}
