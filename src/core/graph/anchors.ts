import { append, distinct } from "../../common/collections.ts";
import { fold } from "../../common/text.ts";
import type { BlockId, Heading, Outline } from "../markdown/facts.ts";
import { shownText } from "../markdown/shown-text.ts";
import type { SlugStyle } from "../sites/index.ts";
import { headingIds, headingsBySlug } from "./heading-ids.ts";

/** Normalizes a heading for link matching. Obsidian ignores case and punctuation in links to headings. */
const obsidianKey = (text: string): string =>
  fold(text)
    .replace(/[\s!-/:-@[-`{-~]+/g, " ")
    .trim();

const BLOCK_ID = / \^[\w-]+$/;

/** Removes a trailing `^id` from a heading. Obsidian hides that id, whereas GitHub displays it. */
export const withoutBlockId = (heading: Heading): Heading => ({ ...heading, text: heading.text.replace(BLOCK_ID, "") });

const visibleText = (text: string): string => shownText(text.replace(BLOCK_ID, ""));

/**
 * Returns the lookup keys for a heading: its normalized source text and, if different, its normalized rendered text.
 */
export function headingKeysOf(text: string): string[] {
  const key = obsidianKey(text);
  return /[[<^]/.test(text) ? distinct([key, obsidianKey(visibleText(text))]) : [key];
}

/** Picks the best match among headings that differ only in case or punctuation, such as `C` and `C++`. */
function closest(headings: Heading[], wanted: string): Heading | undefined {
  const exact = wanted.trim();
  const folded = fold(exact);
  return (
    headings.find(({ text }) => text === exact) ??
    headings.find(({ text }) => fold(text) === folded || fold(visibleText(text)) === folded) ??
    headings[0]
  );
}

/** An index of the headings, blocks and ids in one note that a link can point to after `#`. */
export class Anchors {
  private readonly byKey = new Map<string, Heading[]>();
  private bySlug: Map<string, Heading | undefined> | undefined;
  private bySiteSlug: Map<string, Heading> | undefined;
  private explicitIds: Set<string> | undefined;
  private byId: Map<string, BlockId> | undefined;

  /** When indexing many notes, pass a memoized `keysOf`, because notes made from a template repeat their headings. */
  constructor(
    private readonly outline: Outline,
    private readonly slugStyle?: SlugStyle,
    private readonly keysOf = headingKeysOf,
  ) {
    for (const heading of outline.headings) for (const key of keysOf(heading.text)) append(this.byKey, key, heading);
  }

  /** Also indexes the headings of a redacted note by their original text, which links may still use. */
  addOriginalHeadings(cutLines: ReadonlyMap<number, string> | undefined): this {
    for (const heading of cutLines ? this.outline.headings : []) {
      const saved = cutLines?.get(heading.line);
      for (const key of saved ? this.keysOf(saved) : []) append(this.byKey, key, heading);
    }
    return this;
  }

  has(subpath: string): boolean {
    const id = blockIdIn(subpath);
    if (id !== undefined) return this.block(id) !== undefined;
    return this.named(subpath).length > 0 || this.hasId(subpath) || this.heading(subpath) !== undefined;
  }

  /** True if a browser would find the id on the built site: an exact match with an explicit id or a heading's slug. */
  hasId(id: string): boolean {
    this.explicitIds ??= new Set(this.outline.ids.map((each) => each.id));
    return this.explicitIds.has(id) || this.siteSlugs.has(id);
  }

  /** All ids that a link on the built site can point to: explicit ids and heading slugs. */
  get ids(): string[] {
    return [...this.outline.ids.map(({ id }) => id), ...this.siteSlugs.keys()];
  }

  heading(subpath: string): Heading | undefined {
    // A `#` may be part of the heading's text, as in `C#`, so try the whole subpath before splitting it.
    const whole = (): Heading | undefined =>
      this.named(subpath).find(({ text }) => fold(text) === fold(subpath.trim()));
    const nested = subpath.includes("#") ? (whole() ?? this.nestedHeading(subpath)) : undefined;
    return (
      nested ?? closest(this.named(subpath), subpath) ?? this.siteSlugs.get(subpath) ?? this.withGitHubSlug(subpath)
    );
  }

  block(id: string): BlockId | undefined {
    this.byId ??= new Map(this.outline.blockIds.toReversed().map((block) => [block.id.toLowerCase(), block]));
    return this.byId.get(id.toLowerCase());
  }

  private withGitHubSlug(slug: string): Heading | undefined {
    // Slugs never contain spaces, so skip the expensive step of computing them.
    if (slug.includes(" ")) return undefined;
    const { headings } = this.outline;
    this.bySlug ??= new Map(headingIds(headings.map(withoutBlockId)).map((id, index) => [fold(id), headings[index]]));
    return this.bySlug.get(fold(slug));
  }

  private get siteSlugs(): Map<string, Heading> {
    this.bySiteSlug ??= this.slugStyle ? headingsBySlug(this.outline, this.slugStyle) : new Map();
    return this.bySiteSlug;
  }

  /**
   * Resolves a subpath such as `Part#Section`, where each heading must come after the previous one, at a deeper level.
   */
  private nestedHeading(subpath: string): Heading | undefined {
    let found: Heading | undefined;
    for (const part of subpath.split("#").filter((text) => text.trim() !== "")) {
      const parent = found;
      const below = this.named(part).filter(
        ({ line, level }) => !parent || (line > parent.line && level > parent.level),
      );
      found = closest(below, part);
      if (!found) break;
    }
    return found;
  }

  private named(text: string): Heading[] {
    return this.byKey.get(this.keysOf(text)[0] ?? "") ?? [];
  }
}

/** Returns the block id in a subpath such as `^a1b2`, without the `^`. */
export const blockIdIn = (subpath: string): string | undefined => /(?:^|#)\^([^#]*)$/.exec(subpath)?.[1];
