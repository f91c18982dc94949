import type { MatchedLine } from "../common/shapes.ts";
import type { Vault } from "../core/vault/vault.ts";

/** Adds to each place the text of its line. Consecutive places in one file share a single read. */
export function* sourceLines(
  vault: Vault,
  places: { path: string; line: number }[],
): Generator<MatchedLine & { path: string }> {
  let lines: string[] = [];
  for (const [index, { path, line }] of places.entries()) {
    if (path !== places[index - 1]?.path) lines = vault.fileAt(path)?.text().split("\n") ?? [];
    yield { path, line, text: lines[line - 1] ?? "" };
  }
}
