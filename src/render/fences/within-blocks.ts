// Scans the Markdown inside blocks such as `ad-note`, for `check` and `export`, which inspect it without rendering.
import type { Fence, Review } from "../../core/markdown/facts.ts";
import { type Document, documentOf, scanReview } from "../../core/markdown/scan.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { containsMarkdown } from "./table.ts";

/** Returns a block's content as a document that keeps the line numbers of the enclosing text. */
export const documentWithin = ({ content, line }: Fence): Document => ({ ...documentOf(content), bodyLine: line + 1 });

/** Scans the Markdown inside plugin blocks, recursively. */
export function reviewsInBlocks(fences: Fence[], vault: Vault, depth = 0): Review[] {
  return fences
    .filter((fence) => containsMarkdown(fence, vault, depth))
    .map((fence) => scanReview(documentWithin(fence)))
    .flatMap((review) => [review, ...reviewsInBlocks(review.fences, vault, depth + 1)]);
}

export const withBlocks = (review: Review, vault: Vault): Review[] => [
  review,
  ...reviewsInBlocks(review.fences, vault),
];
