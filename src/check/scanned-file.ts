import { memoizeWeak } from "../common/collections.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { HtmlTag, Link, Review } from "../core/markdown/facts.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { markdownLink } from "../core/markdown/links.ts";
import { Unproven, withoutTagMark } from "../core/sites/index.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { hasPlaceholder, mayContainPlaceholder, placeholdersByLine } from "../core/vault/placeholders.ts";

export interface FollowedLink {
  link: Link;
  source: VaultFile;
  /** The file that the link resolves to, or undefined if it resolves to no file in the vault. */
  file: VaultFile | undefined;
  /** Set if the link cannot be verified without building the site. Explains why. */
  unprovenReason?: string | undefined;
}

/** The data that the rules receive for one file. Not cached, to keep memory use low in large vaults. */
export interface ScannedFile {
  file: VaultFile;
  /** Undefined if the file is not a note. */
  review: Review | undefined;
  links: FollowedLink[];
}

/** Matches HTML tags that can carry a URL. Case-sensitive, because `<Video src="…">` is a component, not HTML. */
const LINKING_TAG = /^<(?:a|img|source|video|audio|A|IMG)\s/;

function linksInHtml(tag: HtmlTag): Link[] {
  if (!LINKING_TAG.test(tag.text)) return [];
  return addressesOf(tag).flatMap(({ value }) => {
    // Skip a URL with braces, which is an MDX or template expression.
    const link = value.includes("{") ? undefined : markdownLink(value.trim(), "", tag.name !== "a", tag.line, false);
    return link ? withoutTagMark({ ...link, writtenAs: "html" }) : [];
  });
}

function follow(link: Link, source: VaultFile, graph: LinkGraph): FollowedLink {
  const end = graph.isFollowedByBrowser(link, source) ? graph.web?.follow(link, source) : undefined;
  if (end instanceof Unproven) return { link, source, file: undefined, unprovenReason: end.reason };
  return { link, source, file: graph.resolve(link, source) };
}

/** Scans a file and follows its links. URLs in HTML tags count only outside Obsidian, which does not follow them. */
export function scanFile(file: VaultFile, graph: LinkGraph): ScannedFile {
  const { flavor } = graph.vault;
  const review = file instanceof Note ? file.reviewWithProperties() : undefined;
  let links = review?.links ?? file.links;
  if (review?.htmlTags.length && flavor !== "obsidian") links = links.concat(review.htmlTags.flatMap(linksInHtml));
  if (file.site?.isVendored(file.location.toString())) links = [];
  return { file, review, links: links.map((link) => follow(link, file, graph)) };
}

const placeholdersOf = memoizeWeak((note: Note) =>
  mayContainPlaceholder(note.source().bytes) ? placeholdersByLine(note.text()) : null,
);

/** True if the link contains a template placeholder, such as `[[{{date}}]]`, or appears inside template code. */
export function isTemplateLink({ target, line }: Link, source: VaultFile): boolean {
  if (hasPlaceholder(target)) return true;
  const code = source instanceof Note ? placeholdersOf(source)?.get(line) : undefined;
  return code !== undefined && (code.includes(`[[${target}`) || code.includes(`](${target}`));
}
