import { contextFactory } from "../answers/open.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Flavor } from "../core/sites/index.ts";
import { requireFolder, type Vault } from "../core/vault/vault.ts";
import type { RestrictedVault } from "../export/restricted-vault.ts";
import { FILTER_OPTIONS, NO_COMMENTS, QUERY_OPTIONS, VAULT_OPTIONS } from "./common-options.ts";
import { type Config, NO_CONFIG, readConfig, withDefaults, withWarnings } from "./config.ts";
import { LiveRestriction, type RestrictionOptions } from "./live-restriction.ts";
import { LiveVault } from "./live-vault.ts";
import { checkOptions, type Options, type Values } from "./options.ts";

/** Maps a method or tool to the command whose section of the settings file it uses, where their names differ. */
const COMMAND_NAMES: Record<string, string> = {
  notes: "query",
  note: "show",
  read: "show",
  bases: "base",
};

export const SESSION_OPTIONS = { ...QUERY_OPTIONS, ...VAULT_OPTIONS };

/** The arguments of `Session.open`, in a form that can be sent to a worker thread. */
export interface SessionSetup {
  root: string;
  common: Values<typeof SESSION_OPTIONS>;
  restriction?: RestrictionOptions;
}

async function settingsOf(
  root: string,
  { flavor, noConfig }: Values<typeof SESSION_OPTIONS>,
): Promise<[Config, Flavor | undefined]> {
  const config = noConfig ? NO_CONFIG : await readConfig(root);
  const opening = withDefaults({ flavor }, config("list").defaults, { flavor: VAULT_OPTIONS.flavor });
  checkOptions<typeof VAULT_OPTIONS>(VAULT_OPTIONS, opening);
  return [config, opening.flavor];
}

/** A vault that stays open for many questions, as in the library and the MCP server. */
export class Session {
  /** Serializes all work, so that a refresh never happens in the middle of a question. */
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly root: string,
    private readonly common: Values<typeof SESSION_OPTIONS>,
    private config: Config,
    private readonly live: LiveVault,
    readonly restriction: LiveRestriction | undefined,
  ) {}

  /** With `restriction`, the notes that it does not choose do not exist for any question. */
  static async open(
    folder: string,
    common: Values<typeof SESSION_OPTIONS>,
    restriction?: RestrictionOptions,
  ): Promise<Session> {
    const root = requireFolder(folder);
    const [config, flavor] = await settingsOf(root, common);
    return new Session(
      root,
      common,
      config,
      new LiveVault(root, flavor),
      restriction && new LiveRestriction(restriction, common),
    );
  }

  /** The vault as of the last refresh, before any restriction. */
  get wholeVault(): Vault {
    return this.live.graph.vault;
  }

  /** Applies the restriction. Throws if its choice is invalid, or looks like a mistake. */
  async restricted(): Promise<RestrictedVault | undefined> {
    return this.restriction?.of(this.live.graph, this.config("serve"));
  }

  refresh(): Promise<void> {
    return this.enqueue(() => this.applyChanges());
  }

  /** Validates the options, merges in the session's options and the settings file's filters, and runs `answer`. */
  async ask<Set extends Options, Result>(
    name: string,
    options: Options,
    given: Record<string, unknown>,
    answer: (context: QueryContext, values: Record<string, unknown> & Values<Set>) => Promise<Result>,
  ): Promise<Result> {
    const own = { now: this.common.now, fields: this.common.fields, ...given };
    checkOptions(options, own);
    const attempt = async (): Promise<Result> => {
      const configurable = {
        fields: QUERY_OPTIONS.fields,
        ...("include" in options && FILTER_OPTIONS),
        ...("noComments" in options && { noComments: NO_COMMENTS }),
      };
      const settings = { ...this.config(COMMAND_NAMES[name] ?? name) };
      // The MCP tool `overview` was released with the settings under `tags:`, so it keeps reading them.
      if (name === "overview" && "key" in options)
        settings.defaults = [...this.config("tags").defaults, ...settings.defaults];
      const merged = withDefaults(own, settings.defaults, configurable);
      checkOptions<Set & typeof QUERY_OPTIONS>(options, merged);
      const createContext = await contextFactory(merged);
      const whole = createContext(this.live.graph);
      const restricted = await this.restricted();
      if (!restricted) return answer(withWarnings(whole, settings), merged);
      // Drop the settings file's warnings, which could reveal the names of hidden notes.
      const { now, propertiesOf, linksOf, scriptTime } = whole.options;
      const context = restricted.context.fork(undefined, { now, propertiesOf, linksOf, scriptTime, within: undefined });
      return answer(context, merged).finally(() => {
        this.wholeVault.reader.isTorn ||= context.vault.isTorn;
      });
    };
    return this.enqueue(() => this.live.consistently(attempt, () => this.applyChanges()));
  }

  private async applyChanges(): Promise<void> {
    const [config, flavor] = await settingsOf(this.root, this.common);
    this.live.refresh({ flavor });
    this.config = config;
  }

  private enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.then(forget, forget);
    return result;
  }
}

function forget(): void {}
