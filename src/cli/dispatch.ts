import { usageError, VoriError } from "../common/errors.ts";
import { isFolder } from "../core/vault/system.ts";
import { parseArguments, usageOf } from "./arguments.ts";
import type { Command } from "./command.ts";
import { readPositionals } from "./positionals.ts";
import { standardInput } from "./standard-input.ts";
import { print } from "./streams.ts";

const orStdin = <Value>(value: Value): Value | string => (value === "-" ? standardInput() : value);

/** Runs one command and returns its exit status. */
export async function dispatch(name: string, command: Command, words: string[]): Promise<number> {
  const args = parseArguments(name, command, words);
  const { given, followers } = args;
  if (given.help) {
    print(await (await import("./help.ts")).commandHelp(usageOf(name, command), command));
    return 0;
  }
  const { argument, ...places } = readPositionals(name, command, args);
  for (const [option, value] of Object.entries(given))
    if (command.options[option]?.readsStdin) given[option] = Array.isArray(value) ? value.map(orStdin) : orStdin(value);
  const mayBeVault = places.vault === undefined && argument !== "" && isFolder(argument);
  const missing = `"${argument}" is a folder, and the <${command.argument?.name}> is missing.`;
  try {
    const ifEmpty = mayBeVault && /[/\\]/.test(argument) ? missing : undefined;
    const text = command.argument?.readsStdin ? orStdin(argument) : argument;
    return (await command.run({ name, ...places, argument: text, given, followers, ifEmpty })) ?? 0;
  } catch (error) {
    // A note or base may share its name with a folder, so check that the error is really about this argument.
    const concernsArgument = error instanceof VoriError && (error.subject === argument || /[/\\]|^\.+$/.test(argument));
    throw mayBeVault && concernsArgument ? usageError(`${missing}\nUsage: ${usageOf(name, command)}`) : error;
  }
}
