import type { Span } from "../core/markdown/facts.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Note } from "../core/vault/note.ts";
import type { Medium } from "./medium.ts";
import type { ScannedText } from "./scanned-text.ts";

/** An embed or query being expanded. A trail is the chain of steps from the rendered note to the current text. */
export interface Step {
  note: Note;
  span: Span;
}

/** The callbacks and context that canvases, drawings and plugin blocks use to expand their nested content. */
export interface Expander {
  context: QueryContext;
  medium: Medium;
  /** Expands the embeds and queries in generated Markdown, and adapts it for insertion into the rendered note. */
  expand(source: ScannedText, trail: Step[], resultDepth: number): Promise<string>;
  report(trail: Step[], cause: string): void;
}
