import { usageError } from "../common/errors.ts";
import { flagName } from "../common/option-names.ts";
import { didYouMean } from "../common/suggest.ts";
import { tryStat } from "../core/vault/system.ts";
import type { Option } from "../questions/options.ts";
import type { Invocation } from "./call.ts";
import type { Command } from "./command.ts";
import { equivalentFlag } from "./habits.ts";
import { tokenize } from "./tokens.ts";

/** Matches a flag such as `--json`, but not a value such as `-1`, `-x > 1` or `- {{title}}`. */
const LOOKS_LIKE_FLAG = /^(?:--[a-z][\w-]*(?:=|$)|-[a-z]$)/;

/** True for an existing note named like `-draft.md`, which a Git hook or `*.md` passes without a preceding `--`. */
const isFileName = (word: string): boolean => /\.(?:mdx?|markdown|canvas)$/i.test(word) && tryStat(word) !== undefined;

export interface Arguments extends Pick<Invocation, "given" | "followers"> {
  positionals: string[];
}

/** Parses a command's arguments against its options. An unknown flag is an error. */
export function parseArguments(commandName: string, { options, argument }: Command, words: string[]): Arguments {
  const flags = new Map(Object.entries(options).map(([name, option]) => [flagName(name), { name, ...option }]));
  const { positionals, given, followers }: Arguments = { positionals: [], given: {}, followers: [] };
  let last: { option: string; value: string } | undefined;
  // The query `-draft` is not five short flags.
  const isText = (word: string): boolean =>
    (argument?.mayStartWithDash === true && /^-[^-]./.test(word) && !/^-(?:[q0h]+|l0|[nC]\d+)$/.test(word)) ||
    isFileName(word);
  for (const token of tokenize(words, flags, isText)) {
    if (token.kind === "positional") {
      positionals.push(token.value);
      if (last) followers.push({ ...last, word: token.value });
      last = undefined;
      continue;
    }
    const { name: flagText, word, value, isInline } = token;
    const flag = flags.get(flagText);
    if (!flag) {
      const typed = word.startsWith("--") ? `--${flagText}` : word;
      const equivalent = equivalentFlag(flagText, options);
      const suggestion = equivalent
        ? ` Use ${equivalent}.`
        : didYouMean(typed.replace(/^-+/, ""), flags.keys(), { prefix: "--" });
      throw usageError(
        `"vori ${commandName}" has no flag ${typed}.${suggestion || ` See "vori ${commandName} --help".`}`,
      );
    }
    const { name, kind, isList, repeats, valueHint } = flag;
    last = value === undefined ? undefined : { option: name, value };
    if (kind === "toggle") {
      if (value !== undefined) throw usageError(`--${flagText} takes no value.`);
      if (name === "json" || name === "paths") given.format = name;
      given[name] = true;
    } else if (!value || (!isInline && LOOKS_LIKE_FLAG.test(value)))
      throw usageError(`--${flagText} needs a value: --${flagText} <${valueHint}>`);
    else if (isList && repeats !== "replace") given[name] = [given[name] ?? [], value].flat();
    // The last one wins, so that a flag overrides the same one in a shell alias.
    else
      given[name] = kind === "number" && /^\d+$/.test(value) ? Math.min(Number(value), Number.MAX_SAFE_INTEGER) : value;
  }
  return { positionals, given, followers };
}

export function usageOf(name: string, { argument, takesNoVault, options }: Command): string {
  const places = takesNoVault ? "" : "include" in options ? " [vault] [files]" : " [vault]";
  return `vori ${name}${places}${argument ? ` <${argument.name}>` : ""} [options]`;
}

/** An option's description for the help, with notes on standard input and repetition. */
export function flagDescription({ description, isList, repeats, readsStdin }: Option): string {
  return `${description}${readsStdin ? "; - is stdin" : ""}${isList && repeats !== "replace" ? " (repeatable)" : ""}`;
}
