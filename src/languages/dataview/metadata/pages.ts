import { append, memoize, memoizeWeak, type Test } from "../../../common/collections.ts";
import { isObject } from "../../../common/json.ts";
import type { LinkGraph } from "../../../core/graph/link-graph.ts";
import type { Link } from "../../../core/markdown/facts.ts";
import { Needle } from "../../../core/vault/needle.ts";
import { Note } from "../../../core/vault/note.ts";
import { Page } from "./page.ts";
import { isIndexed, tagsOf } from "./references.ts";

/**
 * The first few tag queries skip notes whose raw bytes lack the tag. That is faster than parsing every note's tags, but
 * parsed tags are cached, so parsing pays off from this many queries on.
 */
const SEARCHES_IN_BYTES = 3;

function bookmarkedPaths(items: unknown): string[] {
  if (!Array.isArray(items)) return [];
  return items
    .filter(isObject)
    .flatMap(({ type, path, items: inner }) =>
      type === "file" && typeof path === "string" ? path : bookmarkedPaths(inner),
    );
}

/** Caches a vault's pages, bookmarks and incoming links for all queries on that vault. */
export class Pages {
  readonly of = memoize((note: Note): Page => new Page(note, this));
  private cachedSources: Map<string, Note[]> | undefined;
  private cachedBookmarks: Set<string> | undefined;
  private tagSearches = 0;

  constructor(readonly graph: LinkGraph) {}

  get bookmarks(): Set<string> {
    this.cachedBookmarks ??= new Set(bookmarkedPaths(this.graph.vault.settings(".obsidian/bookmarks.json").items));
    return this.cachedBookmarks;
  }

  /** Returns a case-insensitive test for whether a note has the tag or one of its subtags. */
  tagTest(name: string): Test<Note> {
    const needle = this.tagSearches++ < SEARCHES_IN_BYTES ? new Needle(name) : undefined;
    const parent = `${name.toLowerCase()}/`;
    return (note) =>
      (!needle || note.mayContain(needle)) && tagsOf(note).some((tag) => `${tag.toLowerCase()}/`.startsWith(parent));
  }

  /** Returns the path of the link's target file, or the target as written if the link is unresolved. */
  pathOf(link: Link, source: Note): string {
    return this.graph.resolve(link, source)?.path ?? link.target;
  }

  /**
   * Returns the notes that link to `path`. Unlike backlinks, this includes self-links. The first call scans every note.
   */
  linkingTo(path: string): Note[] {
    if (!this.cachedSources) {
      const sources = new Map<string, Note[]>();
      for (const note of this.graph.vault.linkable) {
        if (!(note instanceof Note)) continue;
        for (const link of note.links) {
          if (!isIndexed(link, note)) continue;
          const target = this.pathOf(link, note);
          if (sources.get(target)?.at(-1) !== note) append(sources, target, note);
        }
      }
      this.cachedSources = sources;
    }
    return this.cachedSources.get(path) ?? [];
  }
}

export const pagesOf = memoizeWeak((graph: LinkGraph): Pages => new Pages(graph));
