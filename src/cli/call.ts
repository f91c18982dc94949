import { basename } from "node:path";
import { noticesOf } from "../answers/open.ts";
import { notFound, VoriError } from "../common/errors.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { knownVaults } from "../core/vault/known-vaults.ts";
import { defaultVault, requireFolder } from "../core/vault/vault.ts";
import { configNamesIn } from "../questions/config.ts";
import type { Values } from "../questions/options.ts";
import type { Common } from "./common-flags.ts";
import { endProgress, notify, progressCounter } from "./messages.ts";
import type { Places } from "./places.ts";
import { Presenter } from "./presenter.ts";

/** The parsed command line. */
export interface Invocation extends Places {
  name: string;
  argument: string;
  /** The flag values by option name, not yet validated. */
  given: Record<string, unknown>;
  /** Positional arguments that directly follow a flag's value, and may have been meant as a second value. */
  followers: { option: string; value: string; word: string }[];
  /** A hint to show if the answer is empty. */
  ifEmpty?: string | undefined;
}

/** One run of a command. It opens the vault on first use, and owns the presenter that prints the answer. */
export class Call {
  readonly presenter: Presenter;
  readonly argument: string;
  /** Lines to print on standard error after all hints. */
  closingLines: string[] = [];
  private opened: QueryContext | undefined;

  constructor(
    readonly invocation: Invocation,
    private readonly options: Values<Common>,
    private readonly createContext: (root: string) => QueryContext,
  ) {
    this.argument = invocation.argument;
    this.presenter = new Presenter(options, this);
  }

  get root(): string {
    const { vault } = this.invocation;
    try {
      return requireFolder(vault ?? defaultVault());
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      const names = /[/\\]/.test(vault ?? defaultVault()) ? [] : knownVaults().map((folder) => `"${basename(folder)}"`);
      const origin = vault === undefined ? " It comes from $VORI_VAULT." : "";
      throw notFound(`${error.message}${origin}${names.length > 0 ? `\nObsidian knows ${names.join(", ")}.` : ""}`);
    }
  }

  /**
   * The vault's folder, if vori had to guess it: the user named none, and it has no `.obsidian`, `.git` or settings
   * file.
   */
  get guessedRoot(): string | undefined {
    const { vault, isGuessed = vault === undefined && !process.env.VORI_VAULT } = this.invocation;
    const { root, kind } = this.context.vault;
    const isMarked = kind.flavor !== "plain" || kind.repository === root || configNamesIn(root).length > 0;
    return isGuessed && !isMarked ? root : undefined;
  }

  get context(): QueryContext {
    if (!this.opened) {
      const { within, ifEmpty } = this.invocation;
      const whole = this.createContext(this.root);
      this.opened = whole.withOptions({
        within: within && new Set(within.map((path) => whole.vault.canonicalPath(path))),
      });
      this.opened.notices.ifEmpty(() => ifEmpty);
      this.opened.vault.reader.onRead = progressCounter(this.opened.vault.notes.length);
    }
    return this.opened;
  }

  /** Prints the answer, then the hints. Printing can add hints, and at the bottom they do not scroll out of view. */
  async answer(print: () => Promise<number | undefined>): Promise<number | undefined> {
    const status = await print().finally(endProgress);
    this.printNotices();
    return status;
  }

  printNotices(): void {
    if (this.opened && !this.options.quiet) [...noticesOf(this.opened), ...this.closingLines].forEach(notify);
  }
}
