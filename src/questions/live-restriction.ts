// Keeps the restricted vault (only the notes that `serve` may show) up to date as the files change.
import type { Choice } from "../answers/choose.ts";
import { type Asking, contextFactory } from "../answers/open.ts";
import { dateAt } from "../core/facts/dates.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { RestrictedVault } from "../export/restricted-vault.ts";
import { FILTER_OPTIONS, QUERY_OPTIONS } from "./common-options.ts";
import { type CommandSettings, withDefaults, withWarnings } from "./config.ts";
import { checkOptions } from "./options.ts";

export interface RestrictionOptions {
  /** The filters that were typed. Those of the settings file are added to them. */
  choice: Record<string, unknown>;
  /** The files and folders that were named on the command line. */
  within?: Set<string> | undefined;
  runsScripts: boolean;
  /** True for pages, which show neither comments nor hidden HTML. */
  hidesComments?: boolean;
}

export class LiveRestriction {
  /** The filters in force, with those of the settings file. */
  choice: Choice = {};
  private last: { graph: LinkGraph; key: string; restricted: RestrictedVault } | undefined;

  /**
   * `common` holds the server's own options. A request's options are ignored here, so that it cannot reveal more notes.
   */
  constructor(
    private readonly options: RestrictionOptions,
    private readonly common: Asking,
  ) {}

  /** Returns the restricted vault, which is rebuilt only after a change of the files, the settings or the date. */
  async of(graph: LinkGraph, settings: CommandSettings): Promise<RestrictedVault> {
    const { choice, within, runsScripts, hidesComments } = this.options;
    const options = { ...FILTER_OPTIONS, ...QUERY_OPTIONS };
    const merged = withDefaults(
      { ...choice, now: this.common.now, fields: this.common.fields },
      settings.defaults,
      options,
    );
    checkOptions<typeof options>(options, merged);
    const context = withWarnings((await contextFactory(merged))(graph, { within, runsScripts }), settings);
    const key = JSON.stringify([merged, settings.gaps, dateAt(context.now).day]);
    const { last } = this;
    if (last?.graph === graph && last.key === key && last.restricted.context.vault.probe.isCurrent())
      return last.restricted;

    const { restrictVault } = await import("../export/restricted-vault.ts");
    // Keep Obsidian's "Excluded files", so that links to them still open. Each question filters them from its own
    // results.
    const restricted = await restrictVault(
      context,
      { ...merged, noIgnore: true },
      {
        text: hidesComments ? "page" : "whole",
        refusal: "Nothing is served",
        isBrowsed: true,
        earlier: last?.restricted,
      },
    );
    this.choice = merged;
    this.last = { graph, key, restricted };
    return restricted;
  }
}
