import { join } from "node:path";
import { rememberingWeakly } from "../common/collections.ts";
import { pathBelow } from "../common/paths.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { holdsPlaceholder, mayHoldPlaceholder, placeholdersByLine } from "../vault/placeholders.ts";
import { type Fault, oncePerFile } from "./fault.ts";

export interface FollowedLink {
  link: Link;
  source: VaultFile;
  /** Nothing if it leads to no file of the vault. */
  file: VaultFile | undefined;
}

/** A theme's sample pages link within a site of their own. */
function isOwn({ path }: VaultFile, { vault: { kind, root } }: LinkGraph): boolean {
  return !kind.site?.generator.notOwn?.test(pathBelow(kind.top, join(root, path)) ?? "");
}

/** The links in some files that are to be checked, with where each leads. */
export const followedLinks = oncePerFile((source, graph): FollowedLink[] => {
  const links = source instanceof Note ? source.reviewedLinks : source.links;
  return isOwn(source, graph) ? links.map((link) => ({ link, source, file: graph.resolve(link, source) })) : [];
});

/** Makes of a test of one link a function that gives the faults in the links of some files. */
export const eachLink = (test: (followed: FollowedLink, graph: LinkGraph) => Fault | undefined) =>
  oncePerFile((source, graph) => {
    const faults: Fault[] = [];
    for (const followed of followedLinks([source], graph)) {
      const fault = test(followed, graph);
      if (fault) faults.push(fault);
    }
    return faults;
  });

export const isFollowedByBrowser = ({ kind }: Link, { vault }: LinkGraph): boolean =>
  kind === "markdown" && vault.isPublished;

const placeholdersOf = rememberingWeakly((note: Note) =>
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

/** For a fault that rests on what vori cannot see. */
export const doubted = (fault: Fault, doubt: string): Fault => ({
  ...fault,
  isMinor: true,
  message: `${fault.message} (${doubt})`,
});
