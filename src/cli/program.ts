// The command line. This file picks the command and turns its outcome into an exit status. `dispatch.ts` parses the words,
// `command.ts` adds the settings, and a `Call` opens the vault. The command then hands a `Report` to the `Presenter`, which
// prints it in the chosen format through `streams.ts`.
import { usageError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { didYouMean } from "../common/suggest.ts";
import type { Commands } from "./command.ts";
import { dispatch } from "./dispatch.ts";
import { reportFailure } from "./failure.ts";
import { ClosedPipe, print } from "./streams.ts";

/** Command names from Obsidian's CLI and other tools, mapped to the vori command to suggest. */
const OTHER_NAMES: Record<string, string> = {
  read: "show <note> --body",
  cat: "show <note> --body",
  outline: "show <note>",
  file: "show <note>",
  "property:read": "show <note> --select <property>",
  unresolved: "check --rule broken-link --group-by target",
  deadends: "orphans --kind deadend",
  files: "list",
  ls: "list",
  folders: "list --group-by file.folder",
  aliases: "list --select path,aliases",
  bases: "base --list",
  "base:views": "base <base> --views",
  "base:query": "base <base>",
  "search:context": "search <query> --format grep",
  grep: "search <query> --format grep",
  find: "search <query>",
  recents: "recent --by mtime",
  daily: "show today",
  tag: "query --tag <name>",
  todo: "tasks --todo",
  lint: "check",
  version: "--version",
};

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
  const meant = getOwn(OTHER_NAMES, first);
  if (meant) throw usageError(`There is no command "${first}". Did you mean "vori ${meant}"?`);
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
  process.on("uncaughtException", (error) => process.exit(statusOf(error)));
  return route(commands, words).catch(statusOf);
}
