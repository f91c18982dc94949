import { rememberingWeakly } from "../common/collections.ts";
import type { Finding } from "../common/rules.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { holdsPlaceholder, mayHoldPlaceholder, placeholdersByLine } from "../vault/placeholders.ts";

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
export const weighed = (found: Finding, link: Link): Finding =>
  link.inComment ? { ...found, severity: "warning", message: `in a comment, ${found.message}` } : found;

/** For a fault that rests on what vori cannot see. */
export const doubted = (found: Finding, doubt: string): Finding => ({
  ...found,
  severity: "warning",
  message: `${found.message} (${doubt})`,
});
