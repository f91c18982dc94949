import { inquire, noticesOf, openGraph } from "../answers/open.ts";
import { notFound, VoriError } from "../common/errors.ts";
import type { ASKING } from "../questions/common-options.ts";
import type { Values } from "../questions/options.ts";
import type { Inquiry } from "../select/inquiry.ts";
import { pathBelow } from "../vault/paths.ts";
import { defaultVault, enclosingVault, requireFolder } from "../vault/vault.ts";
import type { Shaping } from "./common-flags.ts";
import { notify, progressCounter } from "./messages.ts";
import { Presenter } from "./presenter.ts";

/** What was typed. */
export interface Invocation {
  vault: string | undefined;
  argument: string;
  given: Record<string, unknown>;
  /** The likely reason, should the answer be empty. */
  ifEmpty?: string | undefined;
}

/** One run of a command: its vault, and the way to print. */
export class Call {
  readonly presenter: Presenter;
  readonly argument: string;
  private readonly vaultArgument: string | undefined;
  private opened: Inquiry | undefined;

  constructor(
    private readonly invocation: Invocation,
    private readonly options: Values<Shaping & typeof ASKING>,
  ) {
    this.argument = invocation.argument;
    this.vaultArgument = invocation.vault;
    this.presenter = new Presenter(options, () => this.inquiry);
  }

  get root(): string {
    try {
      return requireFolder(this.vaultArgument ?? defaultVault());
    } catch (error) {
      if (!(error instanceof VoriError)) throw error;
      if (this.vaultArgument === undefined) throw notFound(`${error.message} It comes from $VORI_VAULT.`);
      const mayBeWords = this.argument !== "" && !/[/\\]/.test(this.vaultArgument);
      throw mayBeWords
        ? notFound(
            `${error.message}\nIf the two words belong together, quote them: "${this.vaultArgument} ${this.argument}"`,
          )
        : error;
    }
  }

  get inquiry(): Inquiry {
    if (!this.opened) {
      this.opened = inquire(openGraph(this.root), this.options);
      this.opened.ifEmpty(() => this.invocation.ifEmpty);
      this.opened.vault.reader.onRead = progressCounter();
      const { root } = this.opened.vault;
      const around = this.vaultArgument === undefined ? undefined : enclosingVault(root);
      if (around !== undefined && around !== root)
        this.opened.hint(
          `Links out of this folder lead nowhere, since it is only a part of the vault "${around}". To keep them, give that vault and --include "${pathBelow(around, root)}".`,
        );
    }
    return this.opened;
  }

  /** Hints come after the answer, where they are seen, and by when every fact has been read. */
  async answer(print: () => Promise<number | undefined>): Promise<number | undefined> {
    const status = await print();
    if (this.opened && !this.options.quiet) noticesOf(this.opened).forEach(notify);
    return status;
  }
}
