// The command line. This file picks the command and turns its outcome into an exit status. `dispatch.ts` parses the words,
// `command.ts` adds the settings, and a `Call` opens the vault. The command then hands a `Report` to the `Presenter`, which
// prints it in the chosen format through `streams.ts`.

import { usageError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { setCommandLine, shellQuote, tryCommand } from "../common/option-names.ts";
import { didYouMean, soleNearMiss } from "../common/suggest.ts";
import type { Commands } from "./command.ts";
import { Correction } from "./correction.ts";
import { dispatch } from "./dispatch.ts";
import { reportFailure, setVersion } from "./failure.ts";
import { equivalentCommand } from "./habits.ts";
import { say } from "./messages.ts";
import { ClosedPipe, print, stderr, stdout } from "./streams.ts";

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
  if (equivalent)
    throw new Correction(usageError(`There is no command "${first}".${tryCommand(equivalent)}`), () => equivalent);
  const isFlag = first.startsWith("-");
  const suggestion = isFlag
    ? didYouMean(first.replace(/^-+/, ""), ["help", "version", "licenses"], { prefix: "--" })
    : didYouMean(first, Object.keys(commands));
  const problem = isFlag ? `A command must come before ${first}.` : `There is no command "${first}".`;
  const error = usageError(problem + (suggestion || ' See "vori --help".'));
  const meant = asksForHelp ? undefined : soleNearMiss(first, Object.keys(commands));
  throw meant ? new Correction(error, (line) => line.with(0, meant)) : error;
}

const MAX_CORRECTIONS = 4;

/** On a terminal, fixes the mistakes that have a known correction, and says which command it runs instead. */
async function routeOrCorrect(commands: Commands, words: string[], corrections = 0): Promise<number> {
  setCommandLine(words);
  try {
    return await route(commands, words);
  } catch (error) {
    if (!(error instanceof Correction) || !stdout.terminal || corrections === MAX_CORRECTIONS) throw error;
    const fixed = error.fix(words);
    if (!fixed) throw error;
    // Run a corrected command only if it just prints an answer. `serve` and `export` could expose notes, so they must
    // be typed correctly.
    const command = await getOwn(commands, fixed[0] ?? "")?.();
    if (!command || !("json" in command.default.options)) throw error;
    say(`Running: vori ${fixed.map(shellQuote).join(" ")}`);
    return routeOrCorrect(commands, fixed, corrections + 1);
  }
}

/** Runs the command line. This is the only place that converts an error to an exit status. */
export async function runProgram(commands: Commands, words: string[], version: string): Promise<number> {
  setVersion(version);
  const statusOf = (error: unknown): number => (error instanceof ClosedPipe ? 0 : reportFailure(error));
  // Errors thrown in timers and event handlers bypass the promise below.
  process.on("uncaughtException", (error) => {
    // `--watch` may be collecting the messages of a round that will now never be printed.
    stderr.captured = undefined;
    process.exit(statusOf(error));
  });
  return routeOrCorrect(commands, words).catch(statusOf);
}
