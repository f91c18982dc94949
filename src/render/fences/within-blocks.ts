// What stands within blocks such as `ad-note`, for `check` and `export`, which look at it without rendering the note.
import type { Fence, Review } from "../../core/markdown/facts.ts";
import { type Document, documentOf, scanReview } from "../../core/markdown/scan.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { holdsMarkdown } from "./table.ts";

/** Its lines are numbered as in the text around the block. */
export const documentWithin = ({ content, line }: Fence): Document => ({ ...documentOf(content), bodyLine: line + 1 });

/** Of the Markdown within the blocks of plugins, at any depth. */
export function reviewsInBlocks(fences: Fence[], vault: Vault, depth = 0): Review[] {
  return fences
    .filter((fence) => holdsMarkdown(fence, vault, depth))
    .map((fence) => scanReview(documentWithin(fence)))
    .flatMap((review) => [review, ...reviewsInBlocks(review.fences, vault, depth + 1)]);
}

export const withBlocks = (review: Review, vault: Vault): Review[] => [
  review,
  ...reviewsInBlocks(review.fences, vault),
];
