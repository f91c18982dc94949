import { resolve } from "node:path";
import { contextFactory, type Opener, openGraph } from "../answers/open.ts";
import { UnknownColumnError } from "../answers/unknown-column.ts";
import { usageError } from "../common/errors.ts";
import { flagName } from "../common/option-names.ts";
import { defaultVault } from "../core/vault/vault.ts";
import { ASKING, OPENING } from "../questions/common-options.ts";
import {
  blamed,
  type CommandSettings,
  NO_CONFIG,
  readConfig,
  withDefaults,
  withWarnings,
} from "../questions/config.ts";
import type { Argument } from "../questions/definition.ts";
import { checkOptions, type Options, optionsAt, type Values } from "../questions/options.ts";
import { Call, type Invocation } from "./call.ts";
import { type Common, PRINTING, shaping, WATCHING } from "./common-flags.ts";

/** What the command line knows of a command. It gives parsing, help, completions and the manual's reference. */
export interface Command {
  summary: string;
  argument?: Argument | undefined;
  takesNoVault?: boolean;
  takesSeveralVaults?: boolean | undefined;
  /** The option that a word stands for, where no file or folder has that name. */
  plainWordOption?: string | undefined;
  options: Options;
  /** Command lines without the leading `vori`, which a test runs in `examples/vault`. */
  examples: string[];
  /** Resolves to the exit status, or to nothing for 0. */
  run(invocation: Invocation): Promise<number | undefined>;
}

export type Commands = Record<string, () => Promise<{ default: Command }>>;

/** What a command adds to its question: how the answer is printed. */
interface Printing<Asked extends Options, Own extends Options> {
  /** Flags that only the command has. */
  options?: Own;
  /** The flags that shape its output, where they are not all the usual ones. */
  shaping?: Options;
  plainWordOption?: keyof Asked & string;
  /** Each file that is named is answered about in its own vault. `run` gets all but the first as `others`. */
  takesSeveralVaults?: boolean;
  examples: string[];
  run(call: Call, options: Values<Asked & Own & Common>, others: Prepared<Asked & Own>[]): Promise<number | undefined>;
}

/** A call with the options that hold in its vault. */
interface Prepared<Set extends Options> {
  call: Call;
  options: Values<Set & Common>;
}

interface Outcome {
  status: number | undefined;
  format: string;
}

export function command<Asked extends Options, Own extends Options = Record<never, never>>(
  { summary, argument, options: asked }: { summary: string; argument?: Argument | undefined; options: Asked },
  {
    options: own,
    shaping: shapes = shaping(),
    plainWordOption,
    takesSeveralVaults,
    examples,
    run,
  }: Printing<Asked, Own>,
): Command {
  const options = optionsAt("command", {
    ...own,
    ...asked,
    ...shapes,
    ...("format" in shapes && WATCHING),
    ...ASKING,
    ...OPENING,
    ...PRINTING,
    ...own,
  });
  const asFlag = (option: string): string => `--${flagName(option)}`;

  async function settingsFor({ name, vault, given }: Invocation): Promise<CommandSettings> {
    return (given.noConfig ? NO_CONFIG : await readConfig(resolve(vault ?? defaultVault())))(name);
  }

  async function prepare(
    settings: CommandSettings,
    invocation: Invocation,
    open: Opener,
  ): Promise<Prepared<Asked & Own>> {
    const given = withDefaults(invocation.given, settings.defaults, options);
    checkOptions<Asked & Own & Common>(options, given, asFlag);
    const createContext = await contextFactory(given);
    const call = new Call(invocation, given, (root) => withWarnings(createContext(open(root, given.flavor)), settings));
    return { call, options: given };
  }

  async function runWith(settings: CommandSettings, invocation: Invocation, open: Opener): Promise<Outcome> {
    const { defaults } = settings;
    try {
      const { call, options: given } = await prepare(settings, invocation, open);
      const others: Prepared<Asked & Own>[] = [];
      for (const other of (invocation.others ?? []).map((places) => ({ ...invocation, ...places })))
        others.push(await prepare(await settingsFor(other), other, open));
      const status = await call.answer(() => run(call, given, others));
      for (const other of others) other.call.sayNotices();
      return { status, format: call.presenter.format };
    } catch (error) {
      // `sort: date` at the top of the settings is meant for notes, and must not break `tags` or `sql`.
      const unusable = error instanceof UnknownColumnError ? error.options : [];
      const fitting = defaults.filter(({ name, isShared }) => !isShared || !unusable.includes(name));
      if (fitting.length < defaults.length) return runWith({ ...settings, defaults: fitting }, invocation, open);
      throw blamed(error, defaults);
    }
  }

  async function runOnce(invocation: Invocation, open: Opener): Promise<Outcome> {
    return runWith(await settingsFor(invocation), invocation, open);
  }

  return {
    summary,
    argument,
    options,
    plainWordOption,
    takesSeveralVaults,
    examples,
    async run(invocation) {
      checkOptions(options, invocation.given, asFlag);
      if (!invocation.given.watch) return (await runOnce(invocation, openGraph)).status;
      if (invocation.others?.length) throw usageError("--watch follows one vault, and these files lie in several.");
      // Fixed now, since the working directory may be replaced along with the vault.
      const fixed = { ...invocation, vault: resolve(invocation.vault ?? defaultVault()) };
      return (await import("./watch.ts")).watchAnswers(async (open) => (await runOnce(fixed, open)).format);
    },
  };
}
