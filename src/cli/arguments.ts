import { requireOneOf } from "../common/choices.ts";
import { append } from "../common/collections.ts";
import { usageError, type VoriError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { didYouMean } from "../common/suggest.ts";
import { HELP } from "./common-flags.ts";
import type { Command, Flag, Flags } from "./command.ts";
import { tokenize } from "./tokens.ts";

/** `--json`, but not `-1`, `-x > 1` or `- {{title}}`. */
const LOOKS_LIKE_FLAG = /^(?:--[a-z][\w-]*(?:=|$)|-[a-z]$)/;

/** The flags and positionals of one command line. citty's own parser lets unknown flags through and drops repeats. */
export class Arguments {
  readonly positionals: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(
    private readonly commandName: string,
    { flags: own, argument }: Pick<Command, "flags" | "argument">,
    args: string[],
  ) {
    const flags: Flags = { ...own, ...HELP };
    // The query `-draft` is not five short flags.
    const isText = (word: string): boolean =>
      argument?.mayStartWithDash === true && /^-[^-]./.test(word) && !/^-[q0h]+$/.test(word);
    for (const token of tokenize(args, flags, isText)) {
      if (token.kind === "positional") {
        this.positionals.push(token.value);
        continue;
      }
      const flag = getOwn(flags, token.name);
      if (!flag) throw this.unknownFlag(token.word.startsWith("--") ? `--${token.name}` : token.word, flags);
      this.add(token.name, flag, token.value, token.isInline);
    }
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** The last one given, so that a flag overrides the same one in a shell alias. */
  text(name: string): string | undefined {
    return this.values.get(name)?.at(-1);
  }

  texts(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  oneOf<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : requireOneOf(`--${name}`, text, choices);
  }

  wholeNumber(name: string, least: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^\d{1,15}$/.test(text) || Number(text) < least)
      throw usageError(`--${name} takes a whole number, ${least} or more, not "${text}".`);
    return Number(text);
  }

  private add(name: string, flag: Flag, value: string | undefined, isInline: boolean): void {
    if (flag.type === "boolean") {
      if (value !== undefined) throw usageError(`--${name} takes no value.`);
      if (name === "json") append(this.values, "format", "json");
    } else if (!value || (!isInline && LOOKS_LIKE_FLAG.test(value)))
      throw usageError(`--${name} needs a value: --${name} <${flag.valueHint}>`);
    append(this.values, name, value ?? "");
  }

  private unknownFlag(typed: string, flags: Flags): VoriError {
    const suggestion = didYouMean(typed.replace(/^-+/, ""), Object.keys(flags), { prefix: "--" });
    return usageError(
      `"vori ${this.commandName}" has no flag ${typed}.${suggestion || ` See "vori ${this.commandName} --help".`}`,
    );
  }
}

export function usageOf(name: string, { argument, takesNoVault }: Command): string {
  return `vori ${name}${takesNoVault ? "" : " [vault]"}${argument ? ` <${argument.name}>` : ""} [options]`;
}

/** The count of positionals tells whether the vault is among them. */
export function splitPositionals(
  name: string,
  command: Command,
  args: Arguments,
): { vault: string | undefined; argument: string } {
  const { positionals } = args;
  const needed = command.argument && !command.argument.unless?.some((flag) => args.has(flag)) ? 1 : 0;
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
