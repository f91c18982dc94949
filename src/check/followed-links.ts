import { memoize, memoizeWeak } from "../common/collections.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { HtmlTag, Link } from "../core/markdown/facts.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { markdownLink } from "../core/markdown/links.ts";
import { Unproven, withoutTagMark } from "../core/sites/index.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { hasPlaceholder, mayContainPlaceholder, placeholdersByLine } from "../core/vault/placeholders.ts";
import { oncePerFile, type Violation } from "./violation.ts";

export interface FollowedLink {
  link: Link;
  source: VaultFile;
  /** The file that the link resolves to, or undefined if it resolves to no file in the vault. */
  file: VaultFile | undefined;
  /** Set if the link cannot be verified without building the site. Explains why. */
  unprovenReason?: string;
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

/** Returns the links to check in a file. URLs in HTML tags count only outside Obsidian, which does not follow them. */
function linksToCheck(source: VaultFile, { vault }: LinkGraph): Link[] {
  if (source.site?.isVendored(source.location.toString())) return [];
  if (!(source instanceof Note)) return source.links;
  const { htmlTags } = source.review;
  const hasHtml = htmlTags.length > 0 && vault.flavor !== "obsidian";
  return hasHtml ? source.reviewedLinks.concat(htmlTags.flatMap(linksInHtml)) : source.reviewedLinks;
}

function follow(link: Link, source: VaultFile, graph: LinkGraph): FollowedLink {
  const end = graph.isFollowedByBrowser(link, source) ? graph.web?.follow(link, source) : undefined;
  if (end instanceof Unproven) return { link, source, file: undefined, unprovenReason: end.reason };
  return { link, source, file: graph.resolve(link, source) };
}

const followerIn = memoizeWeak((graph: LinkGraph) =>
  memoize((source: VaultFile) => linksToCheck(source, graph).map((link) => follow(link, source, graph))),
);

/** Returns the links to check in a file, each with the file that it resolves to. */
export const followedIn = (source: VaultFile, graph: LinkGraph): FollowedLink[] => followerIn(graph)(source);

/** Turns a check of one link into a function that returns the violations for all links in a list of files. */
export const eachLink = (test: (followed: FollowedLink, graph: LinkGraph) => Violation | undefined) =>
  oncePerFile((source, graph) => {
    const violations: Violation[] = [];
    for (const followed of followedIn(source, graph)) {
      const violation = test(followed, graph);
      if (violation) violations.push(violation);
    }
    return violations;
  });

const placeholdersOf = memoizeWeak((note: Note) =>
  mayContainPlaceholder(note.source().bytes) ? placeholdersByLine(note.text()) : null,
);

/** True if the link contains a template placeholder, such as `[[{{date}}]]`, or appears inside template code. */
export function isTemplateLink({ target, line }: Link, source: VaultFile): boolean {
  if (hasPlaceholder(target)) return true;
  const code = source instanceof Note ? placeholdersOf(source)?.get(line) : undefined;
  return code !== undefined && (code.includes(`[[${target}`) || code.includes(`](${target}`));
}

/** Downgrades a violation to a warning if its link is commented out, since readers never see that link. */
export const downgradeIfCommented = (violation: Violation, link: Link): Violation =>
  link.inComment ? { ...violation, isMinor: true, message: `in a comment, ${violation.message}` } : violation;
