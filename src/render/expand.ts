// Recursively replaces the embeds and queries in a note with their content and results.
import { cached } from "../common/collections.ts";
import { applyEdits, type Edit, isInside, type Range, sortEdits, within } from "../common/edits.ts";
import { usageError, VoriError } from "../common/errors.ts";
import type { RenderProblem } from "../common/render-shape.ts";
import { newlinesIn } from "../common/text.ts";
import { blockIdIn } from "../core/graph/anchors.ts";
import type { Link, Span, Spans } from "../core/markdown/facts.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Canvas } from "../core/vault/canvas.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { ScriptError } from "../languages/scripts/sandbox/errors.ts";
import { Budget } from "./budget.ts";
import { markdownOfCanvas } from "./canvas/index.ts";
import { dataIn, isOrdinarySection, markdownOfData, markdownOfDrawing, withoutNotice } from "./drawings.ts";
import { cleanupEdits, closingFence, htmlAddressEdits } from "./embedded-text.ts";
import type { Expander, Step } from "./expander.ts";
import { explainedFailure } from "./failure.ts";
import { panelExpander } from "./fences/expand-panels.ts";
import { folded } from "./fences/folded.ts";
import { blockRun, inlineRun, type Run, runAt, viewRun } from "./fences/running.ts";
import { ScriptSkipped } from "./fences/stopped-scripts.ts";
import { isAppOnly, panelsOf } from "./fences/table.ts";
import { Footnotes } from "./footnotes.ts";
import { type LinkSpan, relinkEdits } from "./links.ts";
import type { Medium } from "./medium.ts";
import { passageOf, withoutIndent } from "./passage.ts";
import { placeResults, type Result, type Slot } from "./place.ts";
import { type ScannedText, scannedText, shownIn, withoutPrefix } from "./scanned-text.ts";
import { filesInHtml } from "./used-files.ts";

/** The state shared by the expansions of several notes. */
export interface RenderEnvironment {
  context: QueryContext;
  medium: Medium;
  isExport: boolean;
  /** Returns a note's scanned text, cached so that each embedded note is scanned once. */
  scanned(note: Note): ScannedText;
  /** Returns a warning if a link may resolve to the wrong file, or undefined. */
  linkWarning?: ((link: Link, from: Note, file: VaultFile) => string | undefined) | undefined;
  /** If true, a failed embed or query is replaced with its error message, instead of being reported as a problem. */
  explainsFailures?: boolean;
}

/**
 * Matches script output that starts with a list, table or heading. Such output becomes a block, even from an inline
 * script.
 */
const SHOWN_AS_BLOCK = /^(?:-|\||#{1,6}) \S/;

/** An embed or query to replace. `render` returns its Markdown, or throws a `VoriError`. */
interface Part {
  span: Span & Slot;
  isInline?: true;
  isScript?: boolean | undefined;
  render: (trail: Step[], resultDepth: number) => Promise<string>;
  /** The Markdown to show on failure. By default the original text is kept. */
  fallback?: string;
}

export interface Expanded {
  /** The sorted edits that produce the rendered note. All links in the result resolve relative to that note. */
  edits: Edit[];
  problems: RenderProblem[];
  /** The attachments that the rendered note embeds or links to. */
  attachments: Set<VaultFile>;
}

export class Expansion {
  private readonly budget = new Budget();
  private readonly scriptTime = { spentSeconds: 0 };
  private readonly footnotes: Footnotes;
  private readonly expander: Expander;
  private readonly problems = new Map<string, RenderProblem>();
  private readonly attachments = new Set<VaultFile>();
  /** Caches query results, so that a note embedded many times runs its queries once. */
  private readonly results = new Map<Span, Promise<ScannedText>>();
  /** The chain of embeds that first reached each text. Kept for its footnotes, which are rendered last. */
  private readonly trails = new Map<ScannedText, Step[]>();

  constructor(
    private readonly renderer: RenderEnvironment,
    private readonly host: ScannedText,
  ) {
    this.footnotes = new Footnotes(host);
    const { context, medium } = renderer;
    this.expander = { context, medium, expand: this.embeddedWhole.bind(this), report: this.report.bind(this) };
  }

  async run(range: Range): Promise<Expanded> {
    const edits = await this.editsOf(this.host, range, [], 0);
    const definitions = await this.footnoteDefinitions();
    const lineEnd = this.host.text[range.end - 1] === "\n" ? "" : "\n";
    if (definitions !== "") edits.push({ start: range.end, end: range.end, text: lineEnd + definitions });
    return this.finished(edits);
  }

  /** Renders a canvas. The host must be the canvas's empty note, `canvas.asNote`. */
  async runCanvas(canvas: Canvas, subpath: string | null): Promise<Expanded> {
    const markdown = await markdownOfCanvas(this.expander, canvas, subpath, []);
    const text = `${markdown}\n${await this.footnoteDefinitions()}`;
    return this.finished([{ start: 0, end: 0, text }]);
  }

  /**
   * Renders a host note that is an Excalidraw drawing: keeps its normal text and replaces its data with the exported
   * image.
   */
  async runDrawing(): Promise<Expanded> {
    const { host } = this;
    const data = dataIn(host);
    const edits = await this.editsOf(host, { start: 0, end: data.start }, [], 0);
    const gap = host.text.endsWith("\n\n", data.start) ? "" : "\n\n";
    const text = `${gap}${await markdownOfData(this.expander, host.note, data)}\n${await this.footnoteDefinitions()}`;
    return this.finished([...withoutNotice(host), ...edits, { start: data.start, end: data.end, text }]);
  }

  private async footnoteDefinitions(): Promise<string> {
    let definitions = "";
    for (const { label, source, content, prefix } of this.footnotes.called) {
      const text = await this.embedded(source, content, this.trails.get(source) ?? [], 0);
      definitions += `\n[^${label}]: ${withoutPrefix(text.trimStart(), prefix)}\n`;
    }
    return definitions;
  }

  private finished(edits: Edit[]): Expanded {
    const problems = [...this.problems.values()].sort((a, b) => a.line - b.line);
    return { edits: sortEdits(edits), problems, attachments: this.attachments };
  }

  /**
   * Returns the edits that expand a range. `resultDepth` is 0 for a note's own text, 1 for script output and 2 for
   * query output. A script may output a query, and a query result may contain an inline query. The depth grows with
   * each result and nothing runs at depth 3, which prevents infinite recursion.
   */
  private async editsOf(source: ScannedText, range: Range, outer: Step[], resultDepth: number): Promise<Edit[]> {
    const { note, text, spans } = source;
    const isHost = source === this.host;
    const leftOut = isHost ? [] : within(spans.footnotes, range);
    const shown = <Item extends Span>(items: Item[]): Item[] =>
      shownIn(source, items, range).filter(({ start }) => !isInside(leftOut, start));
    const trailTo = (span: Span): Step[] =>
      resultDepth > 0 ? outer : [...outer, { note, span: source.placeInFile?.(span) ?? span }];
    const links = shown(spans.links);
    const parts = links
      .filter(({ link }) => link.embed)
      .flatMap((span) => this.embedPart(source, span))
      .concat(
        this.queryParts(source, resultDepth < 2 ? shown(spans.fences) : [], resultDepth < 3 ? shown(spans.code) : []),
      );

    const results: Result[] = [];
    const replaced = new Set<Span>();
    for (const { span, isInline, isScript, render, fallback } of parts.sort((a, b) => a.span.start - b.span.start)) {
      if (this.budget.isSpent) break;
      const trail = trailTo(span);
      try {
        this.budget.enter(trail.length);
        const markdown = await render(trail, resultDepth);
        if (span.prefix !== "") this.budget.add(span.prefix.length * newlinesIn(markdown, 0, markdown.length));
        results.push({ slot: span, markdown, isInline: isInline && !(isScript && SHOWN_AS_BLOCK.test(markdown)) });
        replaced.add(span);
      } catch (error) {
        if (!(error instanceof VoriError)) throw error;
        if (error instanceof ScriptSkipped) continue;
        if (this.renderer.explainsFailures) {
          results.push({ slot: span, markdown: explainedFailure(source, span, error), isInline });
          continue;
        }
        // A script's line numbers start at the line after its opening fence.
        const linesBelow = error instanceof ScriptError && !isInline && resultDepth === 0 ? (error.line ?? 0) : 0;
        const block = linesBelow > 0 ? ` (in the block at ${note.path}:${note.savedLine(span.line)})` : "";
        this.report(trailTo({ ...span, line: span.line + linesBelow }), error.brief + block);
        if (fallback !== undefined) results.push({ slot: span, markdown: fallback });
      }
    }

    const edits = placeResults(source, { ...range, start: Math.max(range.start, source.bodyStart) }, results);
    const { graph } = this.renderer.context;
    for (const span of links) {
      const file = graph.resolve(span.link, note);
      const warning = file && this.renderer.linkWarning?.(span.link, note, file);
      if (warning) this.report(trailTo(span), warning);
      if (replaced.has(span)) continue;
      if (file && !(file instanceof Note)) this.attachments.add(file);
      if (!isHost) edits.push(...relinkEdits(graph, text, span, note, this.host.note));
    }
    for (const file of filesInHtml(graph, source, range)) this.attachments.add(file);
    if (isHost) return edits;
    return edits.concat(
      cleanupEdits(source, range),
      htmlAddressEdits(graph, source, range, this.host.note),
      this.footnotes.relabel(source, range),
      closingFence(source, range, edits),
    );
  }

  private embedPart(source: ScannedText, span: LinkSpan): Part | [] {
    const { link } = span;
    const file = this.renderer.context.graph.resolve(link, source.note);
    if (file && this.showsDrawing(file, link.subpath))
      return { span, render: (trail) => markdownOfDrawing(this.expander, file, link, source.note, trail) };
    if (file instanceof Note) return { span, render: (trail) => this.embeddedNote(file, link.subpath, trail) };
    if (file instanceof Canvas)
      return { span, render: (trail) => markdownOfCanvas(this.expander, file, link.subpath, trail) };
    if (file?.extension === "base")
      return this.queryPart(source, span, viewRun(file, link.subpath, source.note, this.renderer.medium));
    if (file || !this.renderer.context.graph.isUnresolved(link, source.note)) return [];
    return { span, render: () => Promise.reject(usageError(`"${link.target}" leads nowhere`)) };
  }

  private queryParts(source: ScannedText, fences: Spans["fences"], code: Spans["code"]): Part[] {
    const { vault } = this.renderer.context;
    const { runsScripts } = this.renderer.context.options;
    const parts = fences.flatMap((fence) => this.blockPart(source, fence));
    for (const span of code) {
      const run = inlineRun(vault, span.code, source.note, this.renderer.medium);
      if (run && (runsScripts || !run.isScript)) parts.push({ ...this.queryPart(source, span, run), isInline: true });
    }
    return parts;
  }

  private blockPart(source: ScannedText, fence: Spans["fences"][number]): Part | [] {
    const { context, medium } = this.renderer;
    const span: Part["span"] = { ...fence, within: "paragraph", startsLine: true };
    const run = blockRun(context.vault, fence, source.note, medium);
    const query =
      run && (context.options.runsScripts || !run.isScript) ? this.queryPart(source, span, run, fence) : undefined;
    const stays = run?.staysIn === "markdown" || (run?.staysIn === "export" && this.renderer.isExport);
    if (medium === "markdown") return query && !stays ? query : [];
    if (query) return run?.isScript ? { ...query, fallback: folded(fence, "which failed", medium) } : query;
    if (run) return { span, render: async () => folded(fence, "which was not run", medium) };
    if (isAppOnly(fence, context.vault))
      return { span, render: async () => folded(fence, "which only the app can show", medium) };
    const panels = panelsOf(fence, context.vault, source.blockDepth ?? 0);
    return panels ? { span, render: panelExpander(this.expander, source, fence, panels) } : [];
  }

  private queryPart({ note }: ScannedText, span: Part["span"], run: Run, key: Span = span): Part {
    const render = async (trail: Step[], resultDepth: number): Promise<string> => {
      const { line } = trail.at(-1)?.span ?? span;
      const result = await cached(this.results, key, async () =>
        scannedText(
          note,
          await runAt(this.renderer.context, `${note.path}:${note.savedLine(line)}`, run, this.scriptTime),
        ),
      );
      return this.embeddedWhole(result, trail, Math.max(resultDepth + 1, run.isScript ? 1 : 2));
    };
    return { span, render, isScript: run.isScript };
  }

  private async embeddedNote(note: Note, subpath: string | null, trail: Step[]): Promise<string> {
    const source = this.renderer.scanned(note);
    const range = subpath === null ? { start: source.bodyStart, end: source.text.length } : passageOf(source, subpath);
    if (trail.some(({ note: outer, span }) => outer === note && isInside([range], span.start)))
      throw usageError(`"${note.name}${subpath === null ? "" : `#${subpath}`}" would be embedded within itself`);
    this.budget.add(range.end - range.start);
    const markdown = await this.embedded(source, range, trail, 0);
    return subpath !== null && blockIdIn(subpath) !== undefined ? withoutIndent(markdown) : markdown;
  }

  private showsDrawing(file: VaultFile, subpath: string | null): boolean {
    return isDrawing(file) && !(file instanceof Note && isOrdinarySection(this.renderer.scanned(file), subpath));
  }

  private async embeddedWhole(source: ScannedText, trail: Step[], resultDepth: number): Promise<string> {
    this.budget.add(source.text.length);
    return this.embedded(source, { start: 0, end: source.text.length }, trail, resultDepth);
  }

  private async embedded(source: ScannedText, range: Range, trail: Step[], resultDepth: number): Promise<string> {
    cached(this.trails, source, () => trail);
    const edits = sortEdits(await this.editsOf(source, range, trail, resultDepth));
    return applyEdits(source.text, edits, range)
      .replace(/^\s*\n/, "")
      .trimEnd();
  }

  /**
   * Records a problem at a line of the rendered note. If the cause is in an embedded note, the message gives that
   * location.
   */
  private report(trail: Step[], cause: string): void {
    const [first, last] = [trail[0], trail.at(-1)];
    if (!first || !last) return;
    const message = first === last ? cause : `in ${last.note.path}:${last.note.savedLine(last.span.line)}: ${cause}`;
    const line = first.note.savedLine(first.span.line);
    this.problems.set(`${line} ${message}`, { line, message });
  }
}
