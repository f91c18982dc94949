// The table of fence languages: the code blocks, and the code spans, that a note shows as something else than code.
//
// A row says where a language applies and loads its file, which says how a block is checked and run and which files it
// reads. `check`, `render` and `export` know a language only through its row, and load its file only when they meet it.
import { remembering, rememberingWeakly } from "../../common/collections.ts";
import { dataviewSettings } from "../../languages/dataview/settings.ts";
import type { Fence } from "../../markdown/facts.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Note } from "../../vault/note.ts";
import type { Vault } from "../../vault/vault.ts";

/** What the file of a language exports. `holder` is the note in whose file the block stands, even when it is embedded. */
export interface FenceCode {
  /** Gives the Markdown that replaces the block. It leaves hints with the inquiry, and throws a `VoriError` if it fails. */
  run(inquiry: Inquiry, fence: Fence, holder: Note): Promise<string> | string;
  /** The same for a code span, given the text after its prefix. */
  runInline?(inquiry: Inquiry, text: string, holder: Note): Promise<string> | string;
  /** Throws a `VoriError` if the block does not parse. Nothing is run. */
  check?(inquiry: Inquiry, fence: Fence, holder: Note): void;
  /** The files other than notes that the block reads, which an export must keep for it. */
  filesRead?(vault: Vault, fence: Fence, holder: Note): VaultFile[];
}

export interface FenceLanguage {
  /** The word after the opening fence. A final `*` stands for any ending. */
  name: string;
  /** It is JavaScript, which the asker may turn off. What it gives may hold blocks of other languages. */
  isScript?: true;
  /** Without this, it applies in every kind of folder. */
  appliesIn?(vault: Vault): boolean;
  /** What a code span in this language begins with, if the vault has such spans. */
  inlinePrefix?(vault: Vault): string | undefined;
  load(): Promise<FenceCode>;
}

/** In a repository or a site, `query` names other languages, and `=A1+B1` is a spreadsheet's formula. */
const isForNotes = (vault: Vault): boolean => !vault.isPublished && vault.kind.repository === undefined;

function dataviewPrefix(vault: Vault, key: "inlineQueryPrefix" | "inlineJsQueryPrefix"): string | undefined {
  const settings = dataviewSettings(vault);
  return isForNotes(vault) && !vault.lacksPlugin("dataview") && settings.enableInlineDataview
    ? settings[key]
    : undefined;
}

/** A code span belongs to the first language whose prefix it has. */
const LANGUAGES: FenceLanguage[] = [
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
];

/** The language of a block, or nothing if it is ordinary code in this vault. */
export function languageOf({ info }: Pick<Fence, "info">, vault: Vault): FenceLanguage | undefined {
  const [word = ""] = info.split(/\s/, 1);
  const language = LANGUAGES.find(({ name }) =>
    name.endsWith("*") ? word.startsWith(name.slice(0, -1)) : word === name,
  );
  return language?.appliesIn?.(vault) === false ? undefined : language;
}

export const inlineLanguagesIn = rememberingWeakly((vault: Vault): { language: FenceLanguage; prefix: string }[] =>
  LANGUAGES.flatMap((language) => {
    const prefix = language.inlinePrefix?.(vault);
    return prefix ? { language, prefix } : [];
  }),
);

/** The files other than notes that the blocks of these notes read. */
export async function filesReadBy(notes: Iterable<Note>, vault: Vault): Promise<VaultFile[]> {
  const files: VaultFile[] = [];
  for (const note of notes) {
    for (const fence of note.review.fences) {
      const language = languageOf(fence, vault);
      if (language) files.push(...((await codeOf(language)).filesRead?.(vault, fence, note) ?? []));
    }
  }
  return files;
}

export const codeOf = remembering((language: FenceLanguage): Promise<FenceCode> => language.load());
