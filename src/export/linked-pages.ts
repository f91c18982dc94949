// Builds the pages of an HTML export, which link to each other.
import { basename } from "node:path";
import { groupBy } from "../common/collections.ts";
import { compareNaturally, fold } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { rewriteAddresses } from "../render/html/addresses.ts";
import { pageOf } from "../render/html/page.ts";
import { type Element, element } from "../render/html/tree.ts";
import { relativeAddress } from "../render/links.ts";

export class LinkedPages {
  /** File name of the page that lists all notes: `index.html`, unless that name is taken. */
  readonly listName: string;
  private readonly names = new Map<VaultFile, string>();
  /** The file names in use, case-folded because the archive may be unpacked on a case-insensitive file system. */
  private readonly taken: Set<string>;

  constructor(private readonly graph: LinkGraph) {
    const { files, notes } = graph.vault;
    this.taken = new Set(files.map(({ path }) => fold(path)));
    for (const note of notes) this.names.set(note, this.freeName(note.path.slice(0, -note.extension.length - 1)));
    this.listName = this.freeName(this.taken.has("index.html") ? "all-notes" : "index");
  }

  nameOf(file: VaultFile): string {
    return this.names.get(file) ?? file.path;
  }

  /** Returns the HTML page for a note, and adds the attachments that it needs to `used`. */
  page(note: Note, view: Element, used: Set<VaultFile>): string {
    const addressOf = (file: VaultFile): string => {
      if (!(file instanceof Note)) used.add(file);
      return relativeAddress(note.path, this.nameOf(file));
    };
    rewriteAddresses(view, this.graph, note, { linkTo: addressOf, sourceOf: addressOf });
    return pageOf(note.title, view, relativeAddress(note.path, this.listName));
  }

  listPage(): string {
    const { root, notes } = this.graph.vault;
    const item = (note: Note): Element =>
      element("li", {}, [element("a", { href: relativeAddress(this.listName, this.nameOf(note)) }, [note.title])]);
    const sections = [...groupBy(notes, ({ folder }) => folder)]
      .sort(([a], [b]) => compareNaturally(a, b))
      .flatMap(([folder, inFolder]) => [
        ...(folder === "" ? [] : [element("h2", {}, [folder])]),
        element("ul", {}, inFolder.toSorted((a, b) => compareNaturally(a.title, b.title)).map(item)),
      ]);
    return pageOf(basename(root), element("article", {}, sections), "");
  }

  private freeName(stem: string): string {
    let name = `${stem}.html`;
    for (let count = 2; this.taken.has(fold(name)); count++) name = `${stem}-${count}.html`;
    this.taken.add(fold(name));
    return name;
  }
}
