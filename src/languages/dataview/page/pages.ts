import { append, remembering, rememberingWeakly } from "../../../common/collections.ts";
import { isObject } from "../../../common/json.ts";
import type { LinkGraph } from "../../../graph/link-graph.ts";
import type { Link } from "../../../markdown/facts.ts";
import { Note } from "../../../vault/note.ts";
import { Page } from "./page.ts";
import { referencesOf } from "./references.ts";

function bookmarkedPaths(items: unknown): string[] {
  if (!Array.isArray(items)) return [];
  return items
    .filter(isObject)
    .flatMap(({ type, path, items: inner }) =>
      type === "file" && typeof path === "string" ? path : bookmarkedPaths(inner),
    );
}

/** The pages of a vault, and what rests on several of them. All the queries that are put to it share these. */
export class Pages {
  readonly of = remembering((note: Note): Page => new Page(note, this));
  private knownSources: Map<string, Note[]> | undefined;
  private knownBookmarks: Set<string> | undefined;

  constructor(readonly graph: LinkGraph) {}

  get bookmarks(): Set<string> {
    this.knownBookmarks ??= new Set(bookmarkedPaths(this.graph.vault.settings(".obsidian/bookmarks.json").items));
    return this.knownBookmarks;
  }

  /** The path of the file that a link leads to, or else its target as typed. */
  pathOf(link: Link, source: Note): string {
    return this.graph.resolve(link, source)?.path ?? link.target;
  }

  /** Unlike a note's backlinks, these include the note itself. The first call scans every note. */
  linkingTo(path: string): Note[] {
    if (!this.knownSources) {
      const sources = new Map<string, Note[]>();
      for (const note of this.graph.vault.linkable) {
        if (!(note instanceof Note)) continue;
        for (const link of referencesOf(note).links) {
          const target = this.pathOf(link, note);
          if (sources.get(target)?.at(-1) !== note) append(sources, target, note);
        }
      }
      this.knownSources = sources;
    }
    return this.knownSources.get(path) ?? [];
  }
}

export const pagesOf = rememberingWeakly((graph: LinkGraph): Pages => new Pages(graph));
