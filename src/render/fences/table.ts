// The table of fence languages: the code blocks, and the code spans, that a note shows as something else than code.
//
// A row says where a language applies. That of a query or a script loads its file, which says how a block is checked and
// run and which files it reads. Other rows are for blocks that hold Markdown, and for those that only the app can show.
// `check`, `render` and `export` know a language only through its row, and load its file only when they meet it.
import { memoize, memoizeWeak } from "../../common/collections.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { dataviewSettings } from "../../languages/dataview/settings.ts";
import type { Medium } from "../medium.ts";
import { admonitionPanels, columnPanels, type Panel, tabPanels } from "./panels.ts";

/** What the file of a language exports. `holder` is the note in whose file the block stands, even when it is embedded. */
export interface FenceCode {
  /** Gives the Markdown that replaces the block. It leaves hints with the query context, and throws a `VoriError` if it fails. */
  run(context: QueryContext, fence: Fence, holder: Note, medium: Medium): Promise<string> | string;
  /** The same for a code span, given the text after its prefix. */
  runInline?(context: QueryContext, text: string, holder: Note): Promise<string> | string;
  /** Throws a `VoriError` if the block does not parse. Nothing is run. */
  check?(context: QueryContext, fence: Fence, holder: Note): void;
  /** The files other than notes that the block reads, which an export must keep for it. */
  filesRead?(vault: Vault, fence: Fence, holder: Note): VaultFile[];
}

interface Row {
  /** The word after the opening fence. A final `*` stands for any ending. */
  name: string;
  /** Without this, it applies in every kind of folder. */
  appliesIn?(vault: Vault): boolean;
}

/** A page and a terminal show the Markdown within it. */
interface MarkdownBlock extends Row {
  panelsOf(fence: Fence): Panel[];
}

/** A page and a terminal fold it under one line. */
interface AppOnlyBlock extends Row {
  isAppOnly: true;
}

/** It is run, and its result takes its place. */
export interface FenceLanguage extends Row {
  /** It is JavaScript, which the asker may turn off. What it gives may hold blocks of other languages. */
  isScript?: true;
  /** What a code span in this language begins with, if the vault has such spans. */
  inlinePrefix?(vault: Vault): string | undefined;
  load(): Promise<FenceCode>;
}

/** In a repository or a site, `query` names other languages, and `=A1+B1` is a spreadsheet's formula. */
const isForNotes = (vault: Vault): boolean => !vault.isPublished;

/** Whether what Dataview adds to ordinary sentences counts. */
export const hasDataview = (vault: Vault): boolean => isForNotes(vault) && !vault.lacksPlugin("dataview");

function dataviewPrefix(vault: Vault, key: "inlineQueryPrefix" | "inlineJsQueryPrefix"): string | undefined {
  const settings = dataviewSettings(vault);
  return hasDataview(vault) && settings.enableInlineDataview ? settings[key] : undefined;
}

/** Controls, charts, maps and the like, which their plugins draw from the settings in the block. */
const APP_ONLY = [
  ...["button", "meta-bind*", "js-engine*", "datacore*", "dice", "statblock", "todoist", "gEvent"],
  ...["tracker", "habittracker", "habit-tracker", "heatmap-tracker", "simple-time-tracker", "timekeep"],
  ...["chart", "chartsview", "contributionGraph", "leaflet", "mapview", "calendarium", "chronos", "timeline*"],
  ...["table-of-contents", "toc", "ccard", "folder-overview", "journal-nav", "calendar-nav", "calendar-timeline"],
  ...["compressed-json", "handwritten-ink", "handdrawn-ink", "smart-connections"],
];

/** A code span belongs to the first language whose prefix it has. */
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
  { name: "ad-*", appliesIn: isForNotes, panelsOf: admonitionPanels },
  { name: "tabs", appliesIn: isForNotes, panelsOf: tabPanels },
  { name: "col", appliesIn: isForNotes, panelsOf: columnPanels },
  { name: "col-md", appliesIn: isForNotes, panelsOf: columnPanels },
  ...APP_ONLY.map((name): AppOnlyBlock => ({ name, appliesIn: isForNotes, isAppOnly: true })),
];

export const firstWordOf = (info: string): string => info.split(/\s/, 1).join("");

/** Nothing for ordinary code. */
function rowOf({ info }: Pick<Fence, "info">, vault: Vault): (typeof LANGUAGES)[number] | undefined {
  const word = firstWordOf(info);
  const row = LANGUAGES.find(({ name }) => (name.endsWith("*") ? word.startsWith(name.slice(0, -1)) : word === name));
  return row?.appliesIn?.(vault) === false ? undefined : row;
}

/** The language of a block that is run. */
export function languageOf(fence: Pick<Fence, "info">, vault: Vault): FenceLanguage | undefined {
  const row = rowOf(fence, vault);
  return row && "load" in row ? row : undefined;
}

export const isAppOnly = (fence: Fence, vault: Vault): boolean => "isAppOnly" in (rowOf(fence, vault) ?? {});

/** Such blocks that stand deeper within each other than this are code. */
const MAX_BLOCK_DEPTH = 20;

function markdownRowOf(fence: Fence, vault: Vault, depth: number): MarkdownBlock | undefined {
  const row = rowOf(fence, vault);
  return row && "panelsOf" in row && depth < MAX_BLOCK_DEPTH ? row : undefined;
}

/** `depth` counts such blocks around it. */
export const holdsMarkdown = (fence: Fence, vault: Vault, depth: number): boolean =>
  markdownRowOf(fence, vault, depth) !== undefined;

/** Nothing unless the block `holdsMarkdown`. */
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
