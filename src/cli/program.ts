import version from "embedded:version";
import { causeOf, errorCode, usageError, VoriError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import type { Commands } from "./definition.ts";
import { say } from "./messages.ts";
import { ClosedPipe, print } from "./streams.ts";

async function route(commands: Commands, [first = "--help", ...rest]: string[]): Promise<number> {
  if (first === "--version" || first === "-V") print([version]);
  else if (first === "--help" || first === "-h" || first === "help") {
    if (rest[0] !== undefined) return route(commands, [rest[0], "--help"]);
    print(await (await import("./help.ts")).programHelp(commands));
  } else if (first === "__complete") print(await (await import("./complete.ts")).complete(commands, rest));
  else {
    const entry = getOwn(commands, first);
    if (entry) return (await import("./dispatch.ts")).dispatch(first, entry, rest);
    const { didYouMean } = await import("../common/suggest.ts");
    const isFlag = first.startsWith("-");
    const suggestion = isFlag
      ? didYouMean(first.replace(/^-+/, ""), ["help", "version"], { prefix: "--" })
      : didYouMean(first, Object.keys(commands));
    throw usageError(
      `${isFlag ? `A command must come before ${first}` : `There is no command "${first}"`}.${suggestion || ' See "vori --help".'}`,
    );
  }
  return 0;
}

/** The one place that turns an outcome into an exit status. */
export async function runProgram(commands: Commands, words: string[]): Promise<number> {
  try {
    return await route(commands, words);
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    if (error instanceof VoriError) say(error.message);
    else say(errorCode(error) ? causeOf(error) : `Internal error, please report it: ${causeOf(error)}`);
    return error instanceof VoriError && error.kind === "usage" ? 2 : 1;
  }
}
