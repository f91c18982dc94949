import { posix } from "node:path";
import { cached } from "../../common/collections.ts";
import { folderOf, withoutNoteExtension } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import { MEDIA_AND_DOCUMENTS } from "../vault/attachment-kinds.ts";
import type { VaultFile } from "../vault/file.ts";
import { hasPlaceholder } from "../vault/placeholders.ts";
import type { LinkGraph } from "./link-graph.ts";

/** A note that is linked to but does not exist. */
export class UnwrittenNote {
  /** `name` is the target as written in the first link. `path` is the same, unless another graph node has that path. */
  constructor(
    readonly name: string,
    readonly path: string,
  ) {}
}

function namesAttachment(target: string): boolean {
  const extension = posix.extname(target).slice(1).toLowerCase();
  return MEDIA_AND_DOCUMENTS.has(extension) || extension === "base" || extension === "canvas";
}

const keyOf = (path: string): string => fold(withoutNoteExtension(path)).replace(/^\/+/, "");

/** Keeps one `UnwrittenNote` per missing target, ignoring differences in case, the `.md` extension and URL escapes. */
export class UnwrittenNotes {
  private readonly byKey = new Map<string, UnwrittenNote>();
  private readonly paths = new Set<string>();

  constructor(private readonly graph: LinkGraph) {}

  /**
   * Returns the missing note that a link points to. Undefined for resolved links, attachments and
   * `[[{{placeholders}}]]`.
   */
  at(link: Link, source: VaultFile): UnwrittenNote | undefined {
    const { target } = link;
    if (!this.graph.isUnresolved(link, source) || namesAttachment(target) || hasPlaceholder(target)) return undefined;
    const fromRoot = this.fromRoot(link, source);
    return cached(this.byKey, keyOf(fromRoot), () => new UnwrittenNote(target, this.freePath(target, fromRoot)));
  }

  /** Finds an unwritten note by its full target, or by a path suffix that matches only one. */
  named(name: string): UnwrittenNote | undefined {
    for (const note of this.graph.vault.notes) for (const link of note.links) this.at(link, note);
    const wanted = keyOf(name);
    const ending = [...this.byKey].filter(
      ([key, note]) => key.endsWith(`/${wanted}`) || keyOf(note.name) === wanted || note.path === name,
    );
    return this.byKey.get(wanted) ?? (ending.length === 1 ? ending[0]?.[1] : undefined);
  }

  /**
   * Rebases a relative target on the vault root. `./Plan` is relative, as is a Markdown link in a repository or site.
   */
  private fromRoot(link: Link, source: VaultFile): string {
    const target = link.fullyDecoded ?? link.target;
    const isWebLink = link.kind === "markdown" && this.graph.vault.isPublished;
    const isRelative = /^\.\.?\//.test(target) || (isWebLink && !target.startsWith("/"));
    return isRelative ? posix.join(folderOf(source.vaultPath), target) : target;
  }

  /** Picks an unused path for an unwritten note. Edges identify notes by path, so paths must be unique. */
  private freePath(target: string, fromRoot: string): string {
    const isTaken = (path: string): boolean => this.paths.has(path) || this.graph.vault.fileAt(path) !== undefined;
    let path = isTaken(target) ? fromRoot : target;
    while (isTaken(path)) path += " (unwritten)";
    this.paths.add(path);
    return path;
  }
}
