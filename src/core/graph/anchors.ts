import { append, distinct } from "../../common/collections.ts";
import { fold } from "../../common/text.ts";
import type { BlockId, Heading, Outline } from "../markdown/facts.ts";
import { shownText } from "../markdown/shown-text.ts";
import type { SlugStyle } from "../sites/index.ts";
import { headingIds, headingsBySlug } from "./heading-ids.ts";

/** Obsidian leaves punctuation out of the links that it writes to headings, and ignores it in those it follows. */
const obsidianKey = (text: string): string =>
  fold(text)
    .replace(/[\s!-/:-@[-`{-~]+/g, " ")
    .trim();

const BLOCK_ID = / \^[\w-]+$/;

/** Obsidian hides the `^id` at the end of a heading, and GitHub shows it. */
export const withoutBlockId = (heading: Heading): Heading => ({ ...heading, text: heading.text.replace(BLOCK_ID, "") });

const visibleText = (text: string): string => shownText(text.replace(BLOCK_ID, ""));

/** The keys under which a link finds a heading: its text as written, and as shown. */
export function spellingsOf(text: string): string[] {
  const key = obsidianKey(text);
  return /[[<^]/.test(text) ? distinct([key, obsidianKey(visibleText(text))]) : [key];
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
  private bySlug: Map<string, Heading | undefined> | undefined;
  private bySiteSlug: Map<string, Heading> | undefined;
  private explicitIds: Set<string> | undefined;
  private byId: Map<string, BlockId> | undefined;

  /** Whoever asks about many notes passes a `spell` that remembers, since templates repeat their headings. */
  constructor(
    private readonly outline: Outline,
    private readonly slugStyle?: SlugStyle,
    private readonly spell = spellingsOf,
  ) {
    for (const heading of outline.headings) for (const key of spell(heading.text)) append(this.byKey, key, heading);
  }

  /** In a redacted note, a link may still name a heading by the line as it was saved. */
  alsoBy(cutLines: ReadonlyMap<number, string> | undefined): this {
    for (const heading of cutLines ? this.outline.headings : []) {
      const saved = cutLines?.get(heading.line);
      for (const key of saved ? this.spell(saved) : []) append(this.byKey, key, heading);
    }
    return this;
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
      nested ?? closest(this.named(subpath), subpath) ?? this.siteSlugs.get(subpath) ?? this.withGitHubSlug(subpath)
    );
  }

  block(id: string): BlockId | undefined {
    this.byId ??= new Map(this.outline.blockIds.toReversed().map((block) => [block.id.toLowerCase(), block]));
    return this.byId.get(id.toLowerCase());
  }

  private withGitHubSlug(slug: string): Heading | undefined {
    // No slug holds a space, and making slugs is dear.
    if (slug.includes(" ")) return undefined;
    const { headings } = this.outline;
    this.bySlug ??= new Map(headingIds(headings.map(withoutBlockId)).map((id, index) => [fold(id), headings[index]]));
    return this.bySlug.get(fold(slug));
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
    return this.byKey.get(this.spell(text)[0] ?? "") ?? [];
  }
}

/** The id in a subpath such as `^a1b2`. */
export const blockIdIn = (subpath: string): string | undefined => /(?:^|#)\^([^#]*)$/.exec(subpath)?.[1];
