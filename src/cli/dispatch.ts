import { usageError, VoriError } from "../common/errors.ts";
import { statOrNothing } from "../vault/system.ts";
import { Arguments, splitPositionals, usageOf } from "./arguments.ts";
import { Call } from "./call.ts";
import type { CommandEntry } from "./command.ts";
import { print } from "./streams.ts";

/** Runs one command and gives its exit status. */
export async function dispatch(name: string, { summary, load }: CommandEntry, words: string[]): Promise<number> {
  const { default: command } = await load();
  const args = new Arguments(name, command, words);
  if (args.has("help")) {
    print(await (await import("./help.ts")).commandHelp(summary, usageOf(name, command), command));
    return 0;
  }
  const { vault, argument } = splitPositionals(name, command, args);
  const formats = command.flags.format?.completes;
  const call = new Call(args, argument, vault, typeof formats === "object" ? formats : []);
  const mayBeVault = vault === undefined && argument !== "" && statOrNothing(argument)?.isDirectory() === true;
  const missing = `"${argument}" is a folder, and the <${command.argument?.name}> is missing.`;
  try {
    if (mayBeVault && /[/\\]/.test(argument)) call.inquiry.ifEmpty(() => missing);
    const status = await command.run(call);
    call.finish();
    return status ?? 0;
  } catch (error) {
    // A note or base may share its name with a folder, and then fail for another reason.
    const concernsArgument =
      error instanceof VoriError && (error.message.includes(`"${argument}"`) || /[/\\]|^\.+$/.test(argument));
    throw mayBeVault && concernsArgument ? usageError(`${missing}\nUsage: ${usageOf(name, command)}`) : error;
  }
}
