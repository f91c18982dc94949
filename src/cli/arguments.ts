import { usageError } from "../common/errors.ts";
import { didYouMean } from "../common/suggest.ts";
import { flagName } from "../questions/options.ts";
import type { Command } from "./command.ts";
import { tokenize } from "./tokens.ts";

/** `--json`, but not `-1`, `-x > 1` or `- {{title}}`. */
const LOOKS_LIKE_FLAG = /^(?:--[a-z][\w-]*(?:=|$)|-[a-z]$)/;

export interface Arguments {
  positionals: string[];
  /** The flags under their options' names, not yet checked. */
  given: Record<string, unknown>;
}

/** citty's own parser lets unknown flags through and drops repeats. */
export function parseArguments(commandName: string, { options, argument }: Command, words: string[]): Arguments {
  const flags = new Map(Object.entries(options).map(([name, option]) => [flagName(name), { name, ...option }]));
  const { positionals, given }: Arguments = { positionals: [], given: {} };
  // The query `-draft` is not five short flags.
  const isText = (word: string): boolean =>
    argument?.mayStartWithDash === true && /^-[^-]./.test(word) && !/^-[q0h]+$/.test(word);
  for (const token of tokenize(words, flags, isText)) {
    if (token.kind === "positional") {
      positionals.push(token.value);
      continue;
    }
    const { name: spelled, word, value, isInline } = token;
    const flag = flags.get(spelled);
    if (!flag) {
      const typed = word.startsWith("--") ? `--${spelled}` : word;
      const suggestion = didYouMean(typed.replace(/^-+/, ""), flags.keys(), { prefix: "--" });
      throw usageError(
        `"vori ${commandName}" has no flag ${typed}.${suggestion || ` See "vori ${commandName} --help".`}`,
      );
    }
    const { name, kind, isList, valueHint } = flag;
    if (kind === "toggle") {
      if (value !== undefined) throw usageError(`--${spelled} takes no value.`);
      if (name === "json") given.format = "json";
      given[name] = true;
    } else if (!value || (!isInline && LOOKS_LIKE_FLAG.test(value)))
      throw usageError(`--${spelled} needs a value: --${spelled} <${valueHint}>`);
    else if (isList) given[name] = [given[name] ?? [], value].flat();
    // The last one wins, so that a flag overrides the same one in a shell alias.
    else
      given[name] = kind === "number" && /^\d+$/.test(value) ? Math.min(Number(value), Number.MAX_SAFE_INTEGER) : value;
  }
  return { positionals, given };
}

export function usageOf(name: string, { argument, takesNoVault }: Command): string {
  return `vori ${name}${takesNoVault ? "" : " [vault]"}${argument ? ` <${argument.name}>` : ""} [options]`;
}

/** The count of positionals tells whether the vault is among them. */
export function splitPositionals(
  name: string,
  command: Command,
  { positionals, given }: Arguments,
): { vault: string | undefined; argument: string } {
  const needed = command.argument && !command.argument.unless?.some((option) => option in given) ? 1 : 0;
  const most = needed + (command.takesNoVault ? 0 : 1);
  const usage = `Usage: ${usageOf(name, command)}`;
  if (positionals.length < needed) throw usageError(`The <${command.argument?.name}> is missing.\n${usage}`);
  if (positionals.length > most)
    throw usageError(`Unexpected "${positionals[most]}". Put what has spaces in quotes.\n${usage}`);
  return {
    vault: positionals.length > needed ? positionals[0] : undefined,
    argument: needed ? (positionals.at(-1) ?? "") : "",
  };
}
