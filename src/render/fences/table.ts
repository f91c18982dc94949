// The registry of fence languages: code blocks and code spans that are rendered as something other than code.
//
// Each row says in which vaults a language applies. A query or script row lazily loads a module that checks and runs
// its blocks. The other rows are for blocks that contain Markdown, and blocks that only Obsidian can display. `check`,
// `render` and `export` access languages only through this table.
import { memoize, memoizeWeak } from "../../common/collections.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { dataviewSettings } from "../../languages/dataview/settings.ts";
import type { Medium } from "../medium.ts";
import { firstWordOf, META_BIND } from "./names.ts";
import { admonitionPanels, columnPanels, type Panel, tabPanels } from "./panels.ts";

/**
 * The exports of a language's module. `holder` is the note that contains the block, even if that note is embedded in
 * another.
 */
export interface FenceCode {
  /** Returns the Markdown that replaces the block. Adds hints to `context`, and throws a `VoriError` on failure. */
  run(context: QueryContext, fence: Fence, holder: Note, medium: Medium): Promise<string> | string;
  /** Like `run`, but for an inline code span. `text` is the code after the prefix. */
  runInline?(context: QueryContext, text: string, holder: Note, medium: Medium): Promise<string> | string;
  /** Checks the block's syntax without running it. Throws a `VoriError` if it is invalid. */
  check?(context: QueryContext, fence: Fence, holder: Note): void;
  /** Returns the non-note files that the block reads, which an export must keep available to it. */
  filesRead?(vault: Vault, code: Pick<Fence, "content">, holder: Note): VaultFile[];
}

interface Row {
  /** The language name after the opening fence. A trailing `*` matches any suffix. */
  name: string;
  /** True if the language is enabled in this vault. Defaults to true. */
  appliesIn?(vault: Vault): boolean;
}

/** A block that contains Markdown, which HTML and terminal output render. */
interface MarkdownBlock extends Row {
  panelsOf(fence: Fence): Panel[];
}

/** A block that only Obsidian can display. HTML and terminal output collapse it to one line. */
interface AppOnlyBlock extends Row {
  isAppOnly: true;
}

/** A language whose blocks are run and replaced with their results. */
export interface FenceLanguage extends Row {
  /** Set for JavaScript, which the user can disable. A script's output may contain blocks of other languages. */
  isScript?: true;
  /**
   * Where blocks are left as written, so that the plugin can still render them: in all Markdown output, or only in a
   * Markdown export.
   */
  staysIn?: "markdown" | "export";
  /**
   * Returns the prefix that marks an inline code span in this language, or undefined if the vault disables such spans.
   */
  inlinePrefix?(vault: Vault): string | undefined;
  load(): Promise<FenceCode>;
}

/**
 * False for a repository or website, where `query` blocks are other languages and `=A1+B1` is a spreadsheet formula.
 */
const isForNotes = (vault: Vault): boolean => !vault.isPublished;

/** True if Dataview's inline syntax (inline fields and queries) applies in this vault. */
export const hasDataview = (vault: Vault): boolean => isForNotes(vault) && !vault.lacksPlugin("dataview");

function dataviewPrefix(vault: Vault, key: "inlineQueryPrefix" | "inlineJsQueryPrefix"): string | undefined {
  const settings = dataviewSettings(vault);
  return hasDataview(vault) && settings.enableInlineDataview ? settings[key] : undefined;
}

/** Block types that only their Obsidian plugins can draw, such as buttons and maps. */
const APP_ONLY = [
  ...["button", "meta-bind*", "js-engine*", "datacore*", "dice", "statblock", "todoist", "gEvent"],
  ...["tracker", "habittracker", "habit-tracker", "heatmap-tracker", "simple-time-tracker", "timekeep"],
  ...["chartsview", "contributionGraph", "leaflet", "mapview", "calendarium", "chronos", "timeline*"],
  ...["table-of-contents", "toc", "ccard", "folder-overview", "journal-nav", "calendar-nav", "calendar-timeline"],
  ...["compressed-json", "handwritten-ink", "handdrawn-ink", "smart-connections"],
];

export const META_BIND_FIELDS: FenceLanguage = {
  name: "meta-bind",
  appliesIn: (vault) => isForNotes(vault) && !vault.lacksPlugin(META_BIND),
  staysIn: "markdown",
  load: () => import("./meta-bind/index.ts"),
};

/** Order matters: a code span belongs to the first language whose prefix matches. */
const LANGUAGES: (FenceLanguage | MarkdownBlock | AppOnlyBlock)[] = [
  {
    name: "dataviewjs",
    isScript: true,
    appliesIn: (vault) => dataviewSettings(vault).enableDataviewJs,
    inlinePrefix(vault) {
      const { enableDataviewJs, enableInlineDataviewJs } = dataviewSettings(vault);
      return enableDataviewJs && enableInlineDataviewJs ? dataviewPrefix(vault, "inlineJsQueryPrefix") : undefined;
    },
    load: () => import("./dataviewjs.ts"),
  },
  {
    name: "dataview",
    inlinePrefix: (vault) => dataviewPrefix(vault, "inlineQueryPrefix"),
    load: () => import("./dataview.ts"),
  },
  { name: "tasks", load: () => import("./tasks.ts") },
  { name: "base", load: () => import("./base.ts") },
  { name: "query", appliesIn: isForNotes, load: () => import("./search.ts") },
  { name: "chart", appliesIn: isForNotes, staysIn: "export", load: () => import("./chart.ts") },
  META_BIND_FIELDS,
  { ...META_BIND_FIELDS, name: "meta-bind-button" },
  { name: "ad-*", appliesIn: isForNotes, panelsOf: admonitionPanels },
  { name: "tabs", appliesIn: isForNotes, panelsOf: tabPanels },
  { name: "col", appliesIn: isForNotes, panelsOf: columnPanels },
  { name: "col-md", appliesIn: isForNotes, panelsOf: columnPanels },
  ...APP_ONLY.map((name): AppOnlyBlock => ({ name, appliesIn: isForNotes, isAppOnly: true })),
];

/** Returns the table row for a block's language, or undefined for ordinary code. */
function rowOf({ info }: Pick<Fence, "info">, vault: Vault): (typeof LANGUAGES)[number] | undefined {
  const word = firstWordOf(info);
  const isNamed = ({ name }: Row): boolean => (name.endsWith("*") ? word.startsWith(name.slice(0, -1)) : word === name);
  return LANGUAGES.find((row) => isNamed(row) && row.appliesIn?.(vault) !== false);
}

/** Returns the block's language if it is a query or script, and otherwise undefined. */
export function languageOf(fence: Pick<Fence, "info">, vault: Vault): FenceLanguage | undefined {
  const row = rowOf(fence, vault);
  return row && "load" in row ? row : undefined;
}

export const isAppOnly = (fence: Fence, vault: Vault): boolean => "isAppOnly" in (rowOf(fence, vault) ?? {});

/** Plugin blocks such as `ad-note` that are nested deeper than this are treated as plain code. */
const MAX_BLOCK_DEPTH = 20;

function markdownRowOf(fence: Fence, vault: Vault, depth: number): MarkdownBlock | undefined {
  const row = rowOf(fence, vault);
  return row && "panelsOf" in row && depth < MAX_BLOCK_DEPTH ? row : undefined;
}

/**
 * True if the block contains Markdown to render, as `ad-note` does. `depth` counts the enclosing blocks of that kind.
 */
export const containsMarkdown = (fence: Fence, vault: Vault, depth: number): boolean =>
  markdownRowOf(fence, vault, depth) !== undefined;

/** Returns the block's Markdown sections, or undefined if it does not contain Markdown. */
export const panelsOf = (fence: Fence, vault: Vault, depth: number): Panel[] | undefined =>
  markdownRowOf(fence, vault, depth)?.panelsOf(fence);

export const inlineLanguagesIn = memoizeWeak((vault: Vault): { language: FenceLanguage; prefix: string }[] =>
  LANGUAGES.filter((row) => "load" in row).flatMap((language) => {
    const prefix = language.inlinePrefix?.(vault);
    return prefix ? { language, prefix } : [];
  }),
);

export const inlineScriptPrefixIn = (vault: Vault): string | undefined =>
  inlineLanguagesIn(vault).find(({ language }) => language.isScript)?.prefix;

export const codeOf = memoize((language: FenceLanguage): Promise<FenceCode> => language.load());
