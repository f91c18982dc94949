// The command line. This file picks the command and turns its outcome into an exit status. `dispatch.ts` parses the words,
// `command.ts` adds the settings, and a `Call` opens the vault. The command then hands a `Report` to the `Presenter`, which
// prints it in the chosen format through `streams.ts`.

import { usageError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { setCommandLine } from "../common/option-names.ts";
import { didYouMean } from "../common/suggest.ts";
import type { Commands } from "./command.ts";
import { dispatch } from "./dispatch.ts";
import { reportFailure } from "./failure.ts";
import { equivalentCommand } from "./habits.ts";
import { ClosedPipe, print, stderr } from "./streams.ts";

async function route(commands: Commands, words: string[]): Promise<number> {
  // `vori help list` is `vori list --help`.
  const asksForHelp = ["--help", "-h", "help"].includes(words[0] ?? "");
  const [first = "", ...rest] = asksForHelp ? [words[1] ?? "", "--help"] : words;
  if (first === "__complete") {
    print(await (await import("./complete.ts")).complete(commands, rest));
    return 0;
  }
  const load = getOwn(commands, first);
  if (load) return dispatch(first, (await load()).default, rest);
  const equivalent = equivalentCommand(first, rest);
  if (equivalent) throw usageError(`There is no command "${first}".${equivalent}`);
  const isFlag = first.startsWith("-");
  const suggestion = isFlag
    ? didYouMean(first.replace(/^-+/, ""), ["help", "version", "licenses"], { prefix: "--" })
    : didYouMean(first, Object.keys(commands));
  const problem = isFlag ? `A command must come before ${first}.` : `There is no command "${first}".`;
  throw usageError(problem + (suggestion || ' See "vori --help".'));
}

/** Runs the command line. This is the only place that converts an error to an exit status. */
export async function runProgram(commands: Commands, words: string[]): Promise<number> {
  const statusOf = (error: unknown): number => (error instanceof ClosedPipe ? 0 : reportFailure(error));
  // Errors thrown in timers and event handlers bypass the promise below.
  process.on("uncaughtException", (error) => {
    // `--watch` may be collecting the messages of a round that will now never be printed.
    stderr.captured = undefined;
    process.exit(statusOf(error));
  });
  setCommandLine(words);
  return route(commands, words).catch(statusOf);
}
