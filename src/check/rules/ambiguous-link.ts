import { cached, memoize } from "../../common/collections.ts";
import { withoutNoteExtension } from "../../common/paths.ts";
import { isFileCard } from "../../core/vault/canvas.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { CreateChecker, Violation } from "../violation.ts";

export const checker: CreateChecker = ({ graph }) => {
  const found: Violation[] = [];
  // Many notes may contain the same link, so cache the message strings to save memory.
  const textsFor = memoize(
    (_: VaultFile) => new Map<string, { message: string; target: string; suggestion: string }>(),
  );
  return {
    visit({ links }) {
      for (const { link, source, file } of links) {
        if (!file) continue;
        const matches = graph.resolver.ambiguousMatches(link.target, source, file);
        const other = matches[0] === file ? matches[1] : matches[0];
        if (!other || isFileCard(link) || link.writtenAs || graph.isFollowedByBrowser(link, source)) continue;
        const { message, target, suggestion } = cached(textsFor(file), link.target, (target) => ({
          message: `"${target}" fits ${matches.length} files and leads to "${file.path}", not "${other.path}"`,
          target,
          suggestion: withoutNoteExtension(file.vaultPath),
        }));
        found.push({ path: source.path, line: link.line, message, target, suggestion });
      }
    },
    violations: () => found,
  };
};
