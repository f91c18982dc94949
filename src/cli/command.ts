import { resolve } from "node:path";
import { contextFactory, type Opener, openGraph } from "../answers/open.ts";
import { UnknownColumnError } from "../answers/unknown-column.ts";
import { usageError } from "../common/errors.ts";
import { flagName } from "../common/option-names.ts";
import { defaultVault } from "../core/vault/vault.ts";
import { QUERY_OPTIONS, VAULT_OPTIONS } from "../questions/common-options.ts";
import {
  type CommandSettings,
  NO_CONFIG,
  readConfig,
  withDefaults,
  withSettingsLocation,
  withWarnings,
} from "../questions/config.ts";
import type { Argument } from "../questions/definition.ts";
import { checkOptions, type Options, optionsAt, type Values } from "../questions/options.ts";
import { Call, type Invocation } from "./call.ts";
import { type Common, GLOBAL_FLAGS, outputFlags, WATCH_FLAGS } from "./common-flags.ts";

/** The definition of a command, from which parsing, help, completions and the flag reference are derived. */
export interface Command {
  summary: string;
  argument?: Argument | undefined;
  takesNoVault?: boolean;
  takesSeveralVaults?: boolean | undefined;
  /** The option that receives a positional argument which names no file or folder, as in `vori graph Compost`. */
  plainWordOption?: string | undefined;
  options: Options;
  /** Command lines without the leading `vori`, which a test runs in `examples/vault`. */
  examples: string[];
  /** Resolves to the exit status. `undefined` means 0. */
  run(invocation: Invocation): Promise<number | undefined>;
}

export type Commands = Record<string, () => Promise<{ default: Command }>>;

/** The part of a command that is not in its question: extra flags, examples, and how to print the answer. */
interface CommandSpec<Asked extends Options, Own extends Options> {
  /** Flags that exist only on the command line. */
  options?: Own;
  /** Overrides the default set of output flags, such as `--format`. */
  outputFlags?: Options;
  plainWordOption?: keyof Asked & string;
  /** True if the named files may be in different vaults. `run` then receives the further vaults as `others`. */
  takesSeveralVaults?: boolean;
  examples: string[];
  run(call: Call, options: Values<Asked & Own & Common>, others: Prepared<Asked & Own>[]): Promise<number | undefined>;
}

/** A call, with its options after merging the settings file of its vault. */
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
    outputFlags: shapes = outputFlags(),
    plainWordOption,
    takesSeveralVaults,
    examples,
    run,
  }: CommandSpec<Asked, Own>,
): Command {
  const options = optionsAt("command", {
    ...own,
    ...asked,
    ...shapes,
    ...("format" in shapes && WATCH_FLAGS),
    ...QUERY_OPTIONS,
    ...VAULT_OPTIONS,
    ...GLOBAL_FLAGS,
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
      for (const other of others) other.call.printNotices();
      return { status, format: call.presenter.format };
    } catch (error) {
      // A top-level `sort: date` in the settings is meant for notes. Retry without it, so that it does not break `tags`
      // or `sql`.
      const unusable = error instanceof UnknownColumnError ? error.options : [];
      const fitting = defaults.filter(({ name, isShared }) => !isShared || !unusable.includes(name));
      if (fitting.length < defaults.length) return runWith({ ...settings, defaults: fitting }, invocation, open);
      throw withSettingsLocation(error, defaults);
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
      // Resolve the path now, since the working directory may be deleted and recreated along with the vault.
      const fixed = { ...invocation, vault: resolve(invocation.vault ?? defaultVault()) };
      return (await import("./watch.ts")).watchAnswers(async (open) => (await runOnce(fixed, open)).format);
    },
  };
}
