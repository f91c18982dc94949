import { contextFactory } from "../answers/open.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Flavor } from "../core/sites/index.ts";
import { requireFolder } from "../core/vault/vault.ts";
import { FILTER_OPTIONS, NO_COMMENTS, QUERY_OPTIONS, VAULT_OPTIONS } from "./common-options.ts";
import { type Config, NO_CONFIG, readConfig, withDefaults, withWarnings } from "./config.ts";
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
  ) {}

  static async open(folder: string, common: Values<typeof SESSION_OPTIONS>): Promise<Session> {
    const root = requireFolder(folder);
    const [config, flavor] = await settingsOf(root, common);
    return new Session(root, common, config, new LiveVault(root, flavor));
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
      // The MCP tool `overview` is older than the command, and has always followed the section of `tags`.
      if (name === "overview" && "key" in options)
        settings.defaults = [...this.config("tags").defaults, ...settings.defaults];
      const merged = withDefaults(own, settings.defaults, configurable);
      checkOptions<Set & typeof QUERY_OPTIONS>(options, merged);
      const createContext = await contextFactory(merged);
      return answer(withWarnings(createContext(this.live.graph), settings), merged);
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
