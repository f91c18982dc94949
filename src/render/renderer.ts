// The rendering pipeline. `expand.ts` turns each embed and query into an edit of the note's text: `fences/` runs
// queries, `canvas/` converts canvases, and `place.ts` inserts each result. The outcome is a `Draft`. Then either
// `markdown.ts` rewrites its links, or `html/` builds an element tree for a page or for `terminal/`. `src/export/` does
// this for many notes. Only the scanner decides what is a link, code or a comment, through `scanned-text.ts`.
import { memoize } from "../common/collections.ts";
import { applyEdits, type Edit, type Range } from "../common/edits.ts";
import type { RenderProblem } from "../common/render-shape.ts";
import type { Link } from "../core/markdown/facts.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Canvas } from "../core/vault/canvas.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import { Expansion, type RenderEnvironment } from "./expand.ts";
import { mayHaveInlineQuery } from "./fences/running.ts";
import { languageOf } from "./fences/table.ts";
import type { Medium } from "./medium.ts";
import { passageOf } from "./passage.ts";
import { type ScannedText, scannedNote, scannedText } from "./scanned-text.ts";
import { isAttachment } from "./used-files.ts";

/** A note, or a part of one, whose embeds and queries have been replaced. Its links are not yet rewritten. */
export class Draft {
  readonly text: string;
  private cachedSource: ScannedText | undefined;

  constructor(
    readonly original: ScannedText,
    /** The range that was rendered, or undefined for the whole note. */
    readonly part: Range | undefined,
    readonly edits: Edit[],
    readonly problems: RenderProblem[],
    readonly attachments: Set<VaultFile>,
    readonly medium: Medium,
  ) {
    this.text = applyEdits(original.text, edits, part);
  }

  get source(): ScannedText {
    const { original, part, edits, text } = this;
    if (!part && edits.length === 0) return original;
    this.cachedSource ??= scannedText(original.note, text, part ? 0 : original.bodyStart);
    return this.cachedSource;
  }
}

export type LinkWarner = NonNullable<RenderEnvironment["linkWarning"]>;

/** Renders notes from one snapshot of a vault, and caches the scans that they share. */
export class Renderer implements RenderEnvironment {
  readonly scanned = memoize(scannedNote);
  explainsFailures = false;

  constructor(
    readonly context: QueryContext,
    readonly medium: Medium,
    readonly linkWarning?: LinkWarner,
    readonly isExport = false,
  ) {}

  async draft(note: Note, subpath?: string): Promise<Draft> {
    const source = scannedNote(note);
    const part = subpath ? passageOf(source, subpath) : undefined;
    const range = part ?? { start: 0, end: source.text.length };
    const { edits, problems, attachments } = await new Expansion(this, source).run(range);
    return new Draft(source, part, edits, problems, attachments, this.medium);
  }

  async draftOfDrawing(drawing: Note): Promise<Draft> {
    const source = scannedNote(drawing);
    const { edits, problems, attachments } = await new Expansion(this, source).runDrawing();
    return new Draft(source, undefined, edits, problems, attachments, this.medium);
  }

  /** Renders a canvas by inserting its cards into an empty note. */
  async draftOfCanvas(canvas: Canvas, subpath?: string): Promise<Draft> {
    const source = scannedNote(canvas.asNote);
    const { edits, problems, attachments } = await new Expansion(this, source).runCanvas(canvas, subpath ?? null);
    return new Draft(source, undefined, edits, problems, attachments, this.medium);
  }

  /**
   * True if rendering is certain to leave the note unchanged and report no problems. Much faster than building a draft.
   */
  isStatic(note: Note): boolean {
    const { vault } = this.context;
    const { links, fences } = note.review;
    const stays = (link: Link): boolean => {
      if (link.inComment || (!link.embed && !this.linkWarning)) return true;
      const file = this.context.graph.resolve(link, note);
      if (link.embed && (!isAttachment(file) || ["base", "canvas"].includes(file.extension) || isDrawing(file)))
        return false;
      return !file || !this.linkWarning?.(link, note, file);
    };
    return links.every(stays) && !fences.some((fence) => languageOf(fence, vault)) && !mayHaveInlineQuery(vault, note);
  }
}
