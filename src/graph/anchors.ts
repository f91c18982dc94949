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

function groupByKey(headings: Heading[]): Map<string, Heading[]> {
  const byKey = new Map<string, Heading[]>();
  for (const heading of headings)
    for (const key of new Set([obsidianKey(heading.text), obsidianKey(visibleText(heading.text))]))
      append(byKey, key, heading);
  return byKey;
}

function indexBySlug(headings: Heading[]): Map<string, Heading> {
  const repeats = new Map<string, number>();
  return new Map(
    headings.map((heading) => {
      const slug = githubSlug(heading.text);
      const earlier = repeats.get(slug) ?? 0;
      repeats.set(slug, earlier + 1);
      return [earlier === 0 ? slug : `${slug}-${earlier}`, heading];
    }),
  );
}

/** The places in one note that a link's subpath can name. Each lookup is built on first use. */
export class Anchors {
  private texts: Set<string> | undefined;
  private byKey: Map<string, Heading[]> | undefined;
  private bySlug: Map<string, Heading> | undefined;
  private byId: Map<string, BlockId> | undefined;

  constructor(private readonly outline: Outline) {}

  has(subpath: string): boolean {
    const id = blockIdIn(subpath);
    if (id !== undefined) return this.block(id) !== undefined;
    this.texts ??= new Set(this.outline.headings.map(({ text }) => text));
    return this.texts.has(subpath) || this.heading(subpath) !== undefined;
  }

  /** `Part#Section` names a heading after and below another. */
  heading(subpath: string): Heading | undefined {
    this.byKey ??= groupByKey(this.outline.headings);
    let found: Heading | undefined;
    for (const part of subpath.split("#").filter((text) => text.trim() !== "")) {
      const parent = found;
      found = this.byKey
        .get(obsidianKey(part))
        ?.find(({ line, level }) => !parent || (line > parent.line && level > parent.level));
      if (!found) break;
    }
    found ??= this.byKey.get(obsidianKey(subpath))?.[0];
    if (found) return found;
    this.bySlug ??= indexBySlug(this.outline.headings);
    return this.bySlug.get(fold(subpath));
  }

  block(id: string): BlockId | undefined {
    this.byId ??= new Map(this.outline.blockIds.toReversed().map((block) => [block.id.toLowerCase(), block]));
    return this.byId.get(id.toLowerCase());
  }
}

/** The id in a subpath such as `^a1b2`. */
export const blockIdIn = (subpath: string): string | undefined => /(?:^|#)\^([^#]*)$/.exec(subpath)?.[1];
