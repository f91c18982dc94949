import { append, memoizeWeak } from "../../common/collections.ts";
import { MAX_NOTE_BYTES } from "../../common/limits.ts";
import { escapeRegExp, fold } from "../../common/text.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { unescapeMarkdown } from "../../core/markdown/links.ts";
import { MEDIA_AND_DOCUMENTS } from "../../core/vault/attachment-kinds.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Needle } from "../../core/vault/needle.ts";
import { Note } from "../../core/vault/note.ts";
import { followedIn } from "../followed-links.ts";
import { fixFor } from "../link-fixes.ts";
import type { Check } from "../violation.ts";

const TEXT_EXTENSIONS = ["svg", "csv", "tsv", "rtf"];
/** Matches icon files that browsers request without any link to them. */
const ICON = /^(?:favicon|apple-touch-icon)/i;
/** The number of characters before a file extension to search for the rest of the path. */
const MAX_PATH_LENGTH = 800;

/**
 * True for attachments that should have a link. Exempts sites that vori does not emulate, whose file use is unknown.
 */
const shouldBeLinked = (file: VaultFile): boolean =>
  !(file instanceof Note) &&
  MEDIA_AND_DOCUMENTS.has(file.extension) &&
  !ICON.test(file.fileName) &&
  file.site?.isEmulated !== false;

/**
 * Splits text into case-folded words, so `my_pic.png`, `my\_pic.png` and `img\my+pic.png` all end in the same words.
 */
const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];

/** Decodes URL, JSON and HTML escapes. */
function unescaped(text: string): string {
  return text
    .replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString())
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/&#?\w+;/g, unescapeMarkdown)
    .replace(/\\[nt]/g, " ");
}

/** Returns a file's text, or "" if the file is binary, too large or unreadable. */
function textOf(file: VaultFile): string {
  if (file instanceof Note) return file.text();
  if (MEDIA_AND_DOCUMENTS.has(file.extension) && !TEXT_EXTENSIONS.includes(file.extension)) return "";
  try {
    const { size, chunks } = file.saved();
    const read: Buffer[] = [];
    for (const chunk of size > MAX_NOTE_BYTES ? [] : chunks) {
      if (chunk.includes(0)) return "";
      read.push(chunk);
    }
    return Buffer.concat(read).toString();
  } catch {
    return "";
  }
}

/** An index of files by the trailing words of their paths. */
class PathSuffixIndex {
  private readonly files = new Map<string, VaultFile[]>();

  constructor(files: VaultFile[]) {
    for (const file of files) {
      const words = wordsOf(file.vaultPath);
      const nameStart = words.length - wordsOf(file.fileName).length;
      for (let start = 0; start < words.length; start++) {
        const ending = words.slice(start).join(" ");
        if (start <= nameStart) append(this.files, ending, file);
        else if (!this.files.has(ending)) this.files.set(ending, []);
      }
    }
  }

  /**
   * Returns the files named at the end of `text`. The longest match wins, so `old map.png` does not also match
   * `map.png`.
   */
  namedAtEndOf(text: string): VaultFile[] {
    let named: VaultFile[] = [];
    let ending = "";
    for (const word of wordsOf(text).reverse()) {
      ending = ending === "" ? word : `${word} ${ending}`;
      const files = this.files.get(ending);
      if (!files) break;
      if (files.length > 0) named = files;
    }
    return named;
  }
}

/**
 * Returns the unlinked files whose names appear nowhere in the vault. Any mention counts as a use, even in code,
 * because people delete files that are reported as unused.
 */
function neverMentioned(unlinked: VaultFile[], files: VaultFile[]): Set<VaultFile> {
  const unused = new Set(unlinked);
  const extensions = new Set(unlinked.map(({ extension }) => extension));
  const endings = new PathSuffixIndex(files.filter(({ extension }) => extensions.has(extension)));
  const pattern = new RegExp(`\\.(?:${[...extensions].map(escapeRegExp).join("|")})(?![a-z\\d])`, "gi");
  const needles = [...extensions].map((extension) => new Needle(extension));
  for (const source of files) {
    if (unused.size === 0) break;
    if (source instanceof Note && !needles.some((needle) => source.mayContain(needle))) continue;
    const text = textOf(source);
    for (const { 0: extension, index } of text.matchAll(pattern)) {
      const before = text.slice(Math.max(0, index - MAX_PATH_LENGTH), index);
      const written = before.slice(before.lastIndexOf("\n") + 1) + extension;
      for (const form of /[%\\&]/.test(written) ? [written, unescaped(written)] : [written])
        for (const file of endings.namedAtEndOf(form)) if (file !== source) unused.delete(file);
    }
  }
  return unused;
}

/** Returns the vault's unused attachments. The likely target of a broken link counts as used. */
const unusedIn = memoizeWeak((graph: LinkGraph): Set<VaultFile> => {
  const { files, linkable } = graph.vault;
  const unlinked = new Set(files.filter(shouldBeLinked));
  for (const source of linkable) {
    for (const { link, file } of followedIn(source, graph)) {
      if (!file) for (const meant of fixFor(link, source, graph)?.files ?? []) unlinked.delete(meant);
      else if (!(file instanceof Note)) unlinked.delete(file);
    }
  }
  return neverMentioned([...unlinked], linkable);
});

export const check: Check = ({ files, graph }) =>
  files
    .filter((file) => shouldBeLinked(file) && unusedIn(graph).has(file))
    .map(({ path }) => ({ path, line: null, message: "nothing links to this file" }));
