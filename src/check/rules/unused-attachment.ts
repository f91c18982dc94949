import { append } from "../../common/collections.ts";
import { MAX_NOTE_BYTES } from "../../common/limits.ts";
import { escapeRegExp, fold } from "../../common/text.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { unescapeMarkdown } from "../../core/markdown/links.ts";
import { MEDIA_AND_DOCUMENTS } from "../../core/vault/attachment-kinds.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Needle } from "../../core/vault/needle.ts";
import { Note } from "../../core/vault/note.ts";
import { fixFor } from "../link-fixes.ts";
import { type FollowedLink, type ScannedFile, scanFile } from "../scanned-file.ts";
import type { Checker, CheckRun, CreateChecker, Violation } from "../violation.ts";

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

const extensionsOf = (files: Set<VaultFile>): Set<string> => new Set(Array.from(files, ({ extension }) => extension));

/** Collects the uses of a vault's attachments. */
class AttachmentUses implements Checker {
  private readonly unused: Set<VaultFile>;
  private readonly unvisited: Set<VaultFile>;
  private readonly unresolved: FollowedLink[] = [];
  /** For each attachment extension, the notes whose text may contain it. `dropMentioned` rereads only those notes. */
  private readonly mentions: { extension: string; needle: Needle; notes: Set<VaultFile> }[];
  private isSettled = false;

  constructor(private readonly graph: LinkGraph) {
    this.unused = new Set(graph.vault.files.filter(shouldBeLinked));
    this.unvisited = new Set(this.unused.size > 0 ? graph.vault.linkable : []);
    this.mentions = [...extensionsOf(this.unused)].map((extension) => ({
      extension,
      needle: new Needle(extension),
      notes: new Set(),
    }));
  }

  visit({ file: source, links }: ScannedFile): void {
    if (!this.unvisited.delete(source)) return;
    for (const followed of links) {
      if (!followed.file) this.unresolved.push(followed);
      else if (!(followed.file instanceof Note)) this.unused.delete(followed.file);
    }
    if (source instanceof Note)
      for (const { needle, notes } of this.mentions) if (source.mayContain(needle)) notes.add(source);
  }

  violations({ covers }: CheckRun): Violation[] {
    if (!this.isSettled && [...this.unused].some(({ path }) => covers(path))) this.settle();
    return Array.from(this.isSettled ? this.unused : [], ({ path }) => ({
      path,
      line: null,
      message: "nothing links to this file",
    }));
  }

  /**
   * Finds the uses that the visits missed: links in unselected files, likely targets of broken links, and mentions in
   * plain text.
   */
  private settle(): void {
    const { graph, unused } = this;
    for (const file of this.unvisited) this.visit(scanFile(file, graph));
    for (const { link, source } of this.unresolved.splice(0))
      for (const meant of fixFor(link, source, graph)?.files ?? []) unused.delete(meant);
    this.dropMentioned();
    this.isSettled = true;
  }

  /** Any mention of a name counts as a use, even in code, because people delete files that are reported as unused. */
  private dropMentioned(): void {
    const { unused } = this;
    const { linkable } = this.graph.vault;
    const extensions = extensionsOf(unused);
    const endings = new PathSuffixIndex(linkable.filter(({ extension }) => extensions.has(extension)));
    const pattern = new RegExp(`\\.(?:${[...extensions].map(escapeRegExp).join("|")})(?![a-z\\d])`, "gi");
    const mentions = this.mentions.filter(({ extension }) => extensions.has(extension));
    for (const source of linkable) {
      if (unused.size === 0) break;
      if (source instanceof Note && !mentions.some(({ notes }) => notes.has(source))) continue;
      const text = textOf(source);
      for (const { 0: extension, index } of text.matchAll(pattern)) {
        const before = text.slice(Math.max(0, index - MAX_PATH_LENGTH), index);
        const written = before.slice(before.lastIndexOf("\n") + 1) + extension;
        for (const form of /[%\\&]/.test(written) ? [written, unescaped(written)] : [written])
          for (const file of endings.namedAtEndOf(form)) if (file !== source) unused.delete(file);
      }
    }
  }
}

export const checker: CreateChecker = ({ graph }) => new AttachmentUses(graph);
