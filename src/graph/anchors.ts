import { append, distinct } from "../common/collections.ts";
import { fold } from "../common/text.ts";
import type { BlockId, Heading, Outline } from "../markdown/facts.ts";
import { githubSlug, type SlugStyle } from "../sites/index.ts";
import { headingsBySlug } from "./slugs.ts";

/** Obsidian leaves punctuation out of the links that it writes to headings, and ignores it in those it follows. */
const obsidianKey = (text: string): string =>
  fold(text)
    .replace(/[\s!-/:-@[-`{-~]+/g, " ")
    .trim();

/** What a reader sees of a heading: links by their text, no HTML, no block id. */
const visibleText = (text: string): string =>
  text.replace(/\]\([^()]*\)|<[a-z/!][^<>]*>| \^[\w-]+$/gi, "").replace(/\[\[[^[\]|]*\|/g, "");

export interface Spellings {
  keys: string[];
  slug: string;
}

export function spellingsOf(text: string): Spellings {
  const visible = visibleText(text);
  const key = obsidianKey(text);
  return { keys: visible === text ? [key] : distinct([key, obsidianKey(visible)]), slug: githubSlug(fold(visible)) };
}

/** Of headings that differ only in case and punctuation, such as `C` and `C++`, the one that is spelled as wanted. */
function closest(headings: Heading[], wanted: string): Heading | undefined {
  const exact = wanted.trim();
  const folded = fold(exact);
  return (
    headings.find(({ text }) => text === exact) ??
    headings.find(({ text }) => fold(text) === folded || fold(visibleText(text)) === folded) ??
    headings[0]
  );
}

/** The places in one note that a link's subpath can name. */
export class Anchors {
  private readonly byKey = new Map<string, Heading[]>();
  private readonly bySlug = new Map<string, Heading>();
  private bySiteSlug: Map<string, Heading> | undefined;
  private explicitIds: Set<string> | undefined;
  private byId: Map<string, BlockId> | undefined;

  /** Whoever asks about many notes passes a `spell` that remembers, since templates repeat their headings. */
  constructor(
    private readonly outline: Outline,
    private readonly slugStyle?: SlugStyle,
    private readonly spell = spellingsOf,
  ) {
    let repeats: Map<string, number> | undefined;
    for (const heading of outline.headings) {
      const { keys, slug } = spell(heading.text);
      for (const key of keys) append(this.byKey, key, heading);
      if (!this.bySlug.has(slug)) this.bySlug.set(slug, heading);
      else {
        repeats ??= new Map();
        repeats.set(slug, (repeats.get(slug) ?? 0) + 1);
        this.bySlug.set(`${slug}-${repeats.get(slug)}`, heading);
      }
    }
  }

  has(subpath: string): boolean {
    const id = blockIdIn(subpath);
    if (id !== undefined) return this.block(id) !== undefined;
    return this.named(subpath).length > 0 || this.hasId(subpath) || this.heading(subpath) !== undefined;
  }

  /** As a browser finds it on a site: an explicit id or the generator's slug, letter for letter. */
  hasId(id: string): boolean {
    this.explicitIds ??= new Set(this.outline.ids.map((each) => each.id));
    return this.explicitIds.has(id) || this.siteSlugs.has(id);
  }

  /** What a link on the site can name. */
  get ids(): string[] {
    return [...this.outline.ids.map(({ id }) => id), ...this.siteSlugs.keys()];
  }

  heading(subpath: string): Heading | undefined {
    // `C#` may be a heading's whole text.
    const whole = (): Heading | undefined =>
      this.named(subpath).find(({ text }) => fold(text) === fold(subpath.trim()));
    const nested = subpath.includes("#") ? (whole() ?? this.nestedHeading(subpath)) : undefined;
    return (
      nested ?? closest(this.named(subpath), subpath) ?? this.siteSlugs.get(subpath) ?? this.bySlug.get(fold(subpath))
    );
  }

  block(id: string): BlockId | undefined {
    this.byId ??= new Map(this.outline.blockIds.toReversed().map((block) => [block.id.toLowerCase(), block]));
    return this.byId.get(id.toLowerCase());
  }

  private get siteSlugs(): Map<string, Heading> {
    this.bySiteSlug ??= this.slugStyle ? headingsBySlug(this.outline, this.slugStyle) : new Map();
    return this.bySiteSlug;
  }

  /** `Part#Section` names a heading after and below another. */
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
    return this.byKey.get(this.spell(text).keys[0] ?? "") ?? [];
  }
}

/** The id in a subpath such as `^a1b2`. */
export const blockIdIn = (subpath: string): string | undefined => /(?:^|#)\^([^#]*)$/.exec(subpath)?.[1];
