import type { VoriError } from "../common/errors.ts";
import { usageError } from "../common/errors.ts";
import { flagName } from "../common/option-names.ts";
import { didYouMean, soleNearMiss } from "../common/suggest.ts";
import { tryStat } from "../core/vault/system.ts";
import type { Option, Options } from "../questions/options.ts";
import type { Invocation } from "./call.ts";
import type { Command } from "./command.ts";
import { Correction, replacing } from "./correction.ts";
import { equivalentFlag } from "./habits.ts";
import { tokenize } from "./tokens.ts";

/** Matches a flag such as `--json`, but not a value such as `-1`, `-x > 1` or `- {{title}}`. */
const LOOKS_LIKE_FLAG = /^(?:--[a-z][\w-]*(?:=|$)|-[a-z]$)/;

/** True for an existing note named like `-draft.md`, which a Git hook or `*.md` passes without a preceding `--`. */
const isFileName = (word: string): boolean => /\.(?:mdx?|markdown|canvas)$/i.test(word) && tryStat(word) !== undefined;

export interface Arguments extends Pick<Invocation, "given" | "followers"> {
  positionals: string[];
}

function unknownFlag(
  command: string,
  options: Options,
  { name, word }: { name: string; word: string },
  next: string | undefined,
): VoriError {
  const typed = word.startsWith("--") ? `--${name}` : word;
  const errorWith = (advice: string): VoriError => usageError(`"vori ${command}" has no flag ${typed}.${advice}`);
  const equivalent = equivalentFlag(name, word, next, options);
  if (equivalent) {
    const error = errorWith(` ${equivalent.advice}`);
    return equivalent.fix ? new Correction(error, equivalent.fix) : error;
  }
  const flags = Object.keys(options).map(flagName);
  const error = errorWith(
    didYouMean(typed.replace(/^-+/, ""), flags, { prefix: "--" }) || ` See "vori ${command} --help".`,
  );
  const meant = word.startsWith("--") ? soleNearMiss(name, flags) : undefined;
  return meant ? new Correction(error, replacing(word, [word.replace(name, meant)])) : error;
}

/** Parses a command's arguments against its options. An unknown flag is an error. */
export function parseArguments(commandName: string, { options, argument }: Command, words: string[]): Arguments {
  const flags = new Map(Object.entries(options).map(([name, option]) => [flagName(name), { name, ...option }]));
  const { positionals, given, followers }: Arguments = { positionals: [], given: {}, followers: [] };
  let last: { option: string; value: string } | undefined;
  // A search query such as `-draft` is text, not the five short flags `-d -r -a -f -t`.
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
    if (!flag) throw unknownFlag(commandName, options, token, words[words.indexOf(word) + 1]);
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
