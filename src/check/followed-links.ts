import { memoize, memoizeWeak } from "../common/collections.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { HtmlTag, Link } from "../core/markdown/facts.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { markdownLink } from "../core/markdown/links.ts";
import { Unproven, withoutTagMark } from "../core/sites/index.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { holdsPlaceholder, mayHoldPlaceholder, placeholdersByLine } from "../core/vault/placeholders.ts";
import { type Fault, oncePerFile } from "./fault.ts";

export interface FollowedLink {
  link: Link;
  source: VaultFile;
  /** Nothing if it leads to no file of the vault. */
  file: VaultFile | undefined;
  /** Why only a build could tell where it leads. */
  doubt?: string;
}

/** In one letter case, since `<Video src="…">` is a component. */
const LINKING_TAG = /^<(?:a|img|source|video|audio|A|IMG)\s/;

function linksInHtml(tag: HtmlTag): Link[] {
  if (!LINKING_TAG.test(tag.text)) return [];
  return addressesOf(tag).flatMap(({ value }) => {
    // Braces hold an expression of MDX or of a template.
    const link = value.includes("{") ? undefined : markdownLink(value.trim(), "", tag.name !== "a", tag.line, false);
    return link ? withoutTagMark({ ...link, writtenAs: "html" }) : [];
  });
}

/** Obsidian does not follow the addresses in HTML. */
function linksToCheck(source: VaultFile, { vault }: LinkGraph): Link[] {
  if (source.site?.isBorrowed(source.location.toString())) return [];
  if (!(source instanceof Note)) return source.links;
  const { htmlTags } = source.review;
  const hasHtml = htmlTags.length > 0 && vault.flavor !== "obsidian";
  return hasHtml ? source.reviewedLinks.concat(htmlTags.flatMap(linksInHtml)) : source.reviewedLinks;
}

function follow(link: Link, source: VaultFile, graph: LinkGraph): FollowedLink {
  const end = graph.isFollowedByBrowser(link, source) ? graph.web?.follow(link, source) : undefined;
  if (end instanceof Unproven) return { link, source, file: undefined, doubt: end.reason };
  return { link, source, file: graph.resolve(link, source) };
}

const followerIn = memoizeWeak((graph: LinkGraph) =>
  memoize((source: VaultFile) => linksToCheck(source, graph).map((link) => follow(link, source, graph))),
);

/** The links of a file that are to be checked, with where each leads. */
export const followedIn = (source: VaultFile, graph: LinkGraph): FollowedLink[] => followerIn(graph)(source);

/** Makes of a test of one link a function that gives the faults in the links of some files. */
export const eachLink = (test: (followed: FollowedLink, graph: LinkGraph) => Fault | undefined) =>
  oncePerFile((source, graph) => {
    const faults: Fault[] = [];
    for (const followed of followedIn(source, graph)) {
      const fault = test(followed, graph);
      if (fault) faults.push(fault);
    }
    return faults;
  });

const placeholdersOf = memoizeWeak((note: Note) =>
  mayHoldPlaceholder(note.source().bytes) ? placeholdersByLine(note.text()) : null,
);

/** Whether a template has yet to fill the link in, or holds it within its own code. */
export function isUnfinished({ target, line }: Link, source: VaultFile): boolean {
  if (holdsPlaceholder(target)) return true;
  const code = source instanceof Note ? placeholdersOf(source)?.get(line) : undefined;
  return code !== undefined && (code.includes(`[[${target}`) || code.includes(`](${target}`));
}

/** A reader never sees what is commented out, so its faults are no errors. */
export const weighed = (fault: Fault, link: Link): Fault =>
  link.inComment ? { ...fault, isMinor: true, message: `in a comment, ${fault.message}` } : fault;
