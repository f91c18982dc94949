// Finds cover images that no note links to because a base's formula computes them: `"Covers/" + file.name + ".png"`.
import { askBase, isBase, type PlacedView, pickView, viewsIn } from "../answers/base-view.ts";
import { memoize } from "../common/collections.ts";
import { tryOrUndefined, tryOrUndefinedAsync } from "../common/errors.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { Present } from "../languages/bases/view.ts";
import { coverIdOf, coverIn, showsCards } from "../render/fences/base-cards.ts";
import { firstWordOf } from "../render/fences/names.ts";
import { isImage } from "../render/media.ts";
import { resolveIn, textsOf } from "./named-files.ts";

/** Returns the card views shown in these files whose cover image comes from a formula. */
function viewsWithComputedCovers(graph: LinkGraph, holders: Set<VaultFile>): PlacedView[] {
  const viewsOf = memoize((base: VaultFile) => viewsIn(base.text(), base.path));
  const found: PlacedView[] = [];
  for (const { note: holder, reviews } of [...holders].flatMap((file) => textsOf(file, graph.vault) ?? [])) {
    const readers = reviews.flatMap(({ fences, links }) => [
      ...fences
        .filter(({ info, content }) => firstWordOf(info) === "base" && content.includes("formula."))
        .map(
          ({ content }) =>
            () =>
              pickView(viewsIn(content, holder.path), undefined),
        ),
      ...links.flatMap((link) => {
        const base = link.embed && !link.inComment ? resolveIn(graph, link, holder) : undefined;
        return base && isBase(base) ? () => pickView(viewsOf(base), link.subpath ?? undefined) : [];
      }),
    ]);
    for (const read of readers) {
      // Ignore an invalid base here. Its error is reported when its note is rendered.
      const placed = tryOrUndefined(read);
      if (placed && showsCards(placed.view) && coverIdOf(placed.view)?.startsWith("formula."))
        found.push({ ...placed, holder });
    }
  }
  return found;
}

/**
 * Returns the cover images that formulas compute. The views run against the `used` files and all images of `allowed`,
 * so that left-out notes cannot affect the result.
 */
export async function computedCovers(whole: QueryContext, allowed: Vault, used: Set<VaultFile>): Promise<VaultFile[]> {
  const views = viewsWithComputedCovers(whole.graph, used);
  if (views.length === 0) return [];
  const gallery = allowed.only((file) => used.has(file) || isImage(file));
  const context = whole.fork(new LinkGraph(gallery), { within: undefined });
  const covers: VaultFile[] = [];
  const collect: Present = (value, _, row) => {
    const cover = row instanceof Note && coverIn(value, row, context.graph);
    if (cover instanceof VaultFile) covers.push(cover);
    return null;
  };
  for (const { base, view, holder } of views) {
    const onlyCovers = { ...view, columns: [coverIdOf(view) ?? ""] };
    const placed = { base, view: onlyCovers, holder: holder && (gallery.fileAt(holder.path) ?? holder) };
    await tryOrUndefinedAsync(() => askBase(context, [placed], {}, collect));
  }
  return covers;
}
