import type { Span } from "../core/markdown/facts.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Note } from "../core/vault/note.ts";
import type { Medium } from "./medium.ts";
import type { ScannedText } from "./scanned-text.ts";

/** An embed or query that is being replaced. A trail of them leads from the rendered note to the text at hand. */
export interface Step {
  note: Note;
  span: Span;
}

/** What a canvas, a drawing or a plugin's block needs of the expansion that meets it. */
export interface Nesting {
  context: QueryContext;
  medium: Medium;
  /** Replaces the embeds and queries of a text that no file holds as it is, and fits it for the rendered note. */
  expand(source: ScannedText, trail: Step[], resultDepth: number): Promise<string>;
  report(trail: Step[], cause: string): void;
}
