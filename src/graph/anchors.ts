import { append } from "../common/collections.ts";
import { fold } from "../common/text.ts";
import type { BlockId, Heading, Outline } from "../markdown/facts.ts";

/** Obsidian leaves punctuation out of the links that it writes to headings, and ignores it in those it follows. */
const obsidianKey = (text: string): string =>
  fold(text)
    .replace(/[\s!-/:-@[-`{-~]+/g, " ")
    .trim();

/** What a reader sees of a heading: links by their text, no HTML, no block id. */
const visibleText = (text: string): string =>
  text.replace(/\]\([^()]*\)|<[^<>]*>| \^[\w-]+$/g, "").replace(/\[\[[^[\]|]*\|/g, "");

const githubSlug = (text: string): string =>
  fold(visibleText(text))
    .replace(/[^\p{L}\p{N}\p{M}_ -]/gu, "")
    .replaceAll(" ", "-");

/** The places in one note that a link's subpath can name. */
export class Anchors {
  private readonly byKey = new Map<string, Heading[]>();
  private readonly bySlug = new Map<string, Heading>();
  private readonly byId = new Map<string, BlockId>();

  constructor({ headings, blockIds }: Outline) {
    const repeats = new Map<string, number>();
    for (const heading of headings) {
      for (const key of new Set([obsidianKey(heading.text), obsidianKey(visibleText(heading.text))]))
        append(this.byKey, key, heading);
      const slug = githubSlug(heading.text);
      const earlier = repeats.get(slug) ?? 0;
      repeats.set(slug, earlier + 1);
      this.bySlug.set(earlier === 0 ? slug : `${slug}-${earlier}`, heading);
    }
    for (const block of blockIds.toReversed()) this.byId.set(block.id.toLowerCase(), block);
  }

  /** `Part#Section` names a heading after and below another. */
  heading(subpath: string): Heading | undefined {
    let found: Heading | undefined;
    for (const part of subpath.split("#").filter((text) => text.trim() !== "")) {
      const parent = found;
      found = this.byKey
        .get(obsidianKey(part))
        ?.find(({ line, level }) => !parent || (line > parent.line && level > parent.level));
      if (!found) break;
    }
    return found ?? this.byKey.get(obsidianKey(subpath))?.[0] ?? this.bySlug.get(fold(subpath));
  }

  block(id: string): BlockId | undefined {
    return this.byId.get(id.toLowerCase());
  }
}

/** The id in a subpath such as `^a1b2`. */
export const blockIdIn = (subpath: string): string | undefined => /(?:^|#)\^([^#]*)$/.exec(subpath)?.[1];
