import { memoize, memoizeWeak, sum } from "../common/collections.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { Unproven } from "../core/sites/index.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { foreignDialectReason } from "./foreign-links.ts";
import { leadsToIgnored } from "./git-ignore.ts";
import { includesLink, type Part, partsOf, withoutExcluded } from "./parts.ts";
import { type FollowedLink, isTemplateLink, scanFile } from "./scanned-file.ts";

/**
 * A link that is broken for at least some readers. If `file` is set, Obsidian finds that file by name, but a browser
 * does not.
 */
export interface DeadLink extends FollowedLink {
  /** True if the link is broken on the built site, but works in the Obsidian vault that also contains the page. */
  worksInObsidian?: boolean;
}

/** Returns undefined if the link works. Otherwise returns it, with `unprovenReason` set if it may be valid. */
export function deadLink(followed: FollowedLink, part: Part): DeadLink | undefined {
  const { link, source, file, unprovenReason } = followed;
  const { graph } = part;
  const isDead = file
    ? graph.isFollowedByBrowser(link, source) && !graph.web?.follow(link, source) && !graph.web?.isPage(source)
    : (unprovenReason !== undefined || graph.isUnresolved(link, source)) && !isTemplateLink(link, source);
  if (!isDead) return undefined;
  const other = link.kind === "markdown" ? part.otherReadingOf(source) : undefined;
  const otherEnd =
    other && (other.graph.web ? other.graph.web.follow(link, other.file) : other.graph.resolve(link, other.file));
  if (otherEnd && !(otherEnd instanceof Unproven)) {
    // The link works by the other part's rules (see `parts.ts`). Report it only on a site whose URL rules vori knows.
    if (!source.site?.isEmulated) return undefined;
    if (!unprovenReason) return { ...followed, worksInObsidian: true };
  }
  if (unprovenReason) return followed;
  if (leadsToIgnored(followed, graph))
    return { ...followed, unprovenReason: ".gitignore covers it, so a build may make it" };
  return { ...followed, unprovenReason: foreignDialectReason(followed, graph) };
}

const counterOf = memoizeWeak((part: Part) =>
  memoize((file: VaultFile): number => {
    const share = part.shareOf(file);
    let count = 0;
    for (const followed of share === "nothing" ? [] : scanFile(file, part.graph).links) {
      const dead = includesLink(share, followed.link) ? deadLink(followed, part) : undefined;
      if (dead && !dead.unprovenReason) count++;
    }
    return count;
  }),
);

/** Counts what `check --rule broken-link` reports in these files, without looking for fixes. */
export function countBrokenLinks(files: VaultFile[], graph: LinkGraph, noIgnore = false): number {
  const [outer, ...inner] = partsOf(graph);
  const covers = withoutExcluded(() => true, noIgnore ? [] : inner);
  const covered = files.filter(({ path }) => covers(path));
  let count = sum(covered.map(counterOf(outer)));
  const paths = new Set(inner.length > 0 ? covered.map(({ path }) => path) : []);
  for (const part of inner)
    count += sum(part.graph.vault.files.filter(({ path }) => paths.has(part.prefix + path)).map(counterOf(part)));
  return count;
}
