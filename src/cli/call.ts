import { openGraph, readingWarning } from "../answers/open.ts";
import { notFound, VoriError } from "../common/errors.ts";
import type { Choice } from "../common/options.ts";
import { Inquiry } from "../select/inquiry.ts";
import { pathBelow } from "../vault/paths.ts";
import { defaultVault, enclosingVault, requireFolder } from "../vault/vault.ts";
import type { Arguments } from "./arguments.ts";
import { notify, progressCounter } from "./messages.ts";
import { Presenter } from "./presenter.ts";

/** One run of a command: what was typed, the vault, and the way to print. */
export class Call {
  /** Off for a command whose answer is the list of problems. */
  warnsOfProblems = true;
  readonly presenter: Presenter;
  private opened: Inquiry | undefined;

  constructor(
    readonly args: Arguments,
    readonly argument: string,
    private readonly vaultArgument: string | undefined,
    formats: readonly string[],
  ) {
    this.presenter = new Presenter(args, formats, () => this.inquiry);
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
      this.opened = new Inquiry(openGraph(this.root));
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

  get choice(): Choice {
    const { args } = this;
    return {
      tag: args.texts("tag"),
      hashtag: args.texts("hashtag"),
      filter: args.texts("filter"),
      include: args.texts("include"),
      exclude: args.texts("exclude"),
      noIgnore: args.has("no-ignore"),
    };
  }

  /** Comes after the answer, where it is seen, and by when every fact has been read. */
  finish(): void {
    if (!this.opened || this.args.has("quiet")) return;
    const warning = this.warnsOfProblems ? readingWarning(this.opened.vault) : undefined;
    if (warning) notify(warning);
    this.opened.notices().forEach(notify);
  }
}
