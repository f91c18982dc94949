import type { BlockVisitor } from "./blocks.ts";
import {
  BLANK,
  byteClass,
  CARET,
  CLOSE_BRACKET,
  CONTINUATION_BYTE,
  decode,
  find,
  isIn,
  lineEnd,
  NEWLINE,
  NONE,
  OPEN_BRACKET,
  skipWhile,
  WHITE,
} from "./codes.ts";
import { type CommentMark, outsideComments } from "./comments.ts";
import type { Block, BlockId, Heading, Outline, References, Structure, Table, Task, TextLine } from "./facts.ts";
import { type InlineListener, InlineScanner, type Labels } from "./inline.ts";
import type { InlineText } from "./inline-text.ts";
import { labelKey } from "./link-syntax.ts";

const BLOCK_ID_CHARACTER = byteClass("0-9A-Za-z-");

// Scans never overlap, so one scanner and its buffers serve them all.
const inline = new InlineScanner();

/** Where the `[x]` that makes a list item a task ends; the text's start if there is none. */
function checkboxEnd({ bytes, start, end }: InlineText): number {
  if (bytes[start] !== OPEN_BRACKET || bytes[start + 1] === NEWLINE) return start;
  const close = skipWhile(CONTINUATION_BYTE, bytes, start + 2, end);
  const isBox = close < end && bytes[close] === CLOSE_BRACKET && (close + 1 === end || isIn(WHITE, bytes[close + 1]));
  return isBox ? close + 1 : start;
}

/** Gathers tags and links. The two below gather the outline, and everything. */
export class ReferenceCollector implements BlockVisitor {
  /** The labels that this scan saw defined. */
  defined: Labels | undefined;

  constructor(labels?: Labels) {
    inline.reset(labels, this.listener());
  }

  references(): References {
    return { tags: inline.tags, links: inline.links };
  }

  paragraph(text: InlineText, opensItem: boolean): void {
    this.scanInline(text, opensItem ? checkboxEnd(text) : text.start);
  }

  heading(text: InlineText, _level: number, _endLine: number): void {
    this.scanInline(text, text.start);
  }

  tableRow(_line: number, _isHeader: boolean): void {}

  tableCell(text: InlineText): void {
    this.scanInline(text, text.start);
  }

  verbatim(_line: number, _endLine: number, _info: string): void {}

  definition(label: string, destination: string): void {
    const { destinations } = this.labels();
    if (!destinations.has(labelKey(label))) destinations.set(labelKey(label), destination);
  }

  footnote(label: string): void {
    this.labels().footnotes.add(labelKey(label));
  }

  protected listener(): InlineListener | undefined {
    return undefined;
  }

  protected scanInline(text: InlineText, from: number): void {
    inline.scan(text, from);
  }

  private labels(): Labels {
    this.defined ??= { destinations: new Map(), footnotes: new Set() };
    return this.defined;
  }
}

export class OutlineCollector extends ReferenceCollector implements InlineListener {
  private readonly headings: Heading[] = [];
  private readonly tasks: Task[] = [];
  private readonly blockIds: BlockId[] = [];
  private text: InlineText | undefined;
  private readonly marks: CommentMark[] = [];

  constructor(
    labels: Labels | undefined,
    private readonly mayHoldTask: boolean,
  ) {
    super(labels);
  }

  outline(): Outline {
    return { headings: this.headings, tasks: outsideComments(this.tasks, this.marks), blockIds: this.blockIds };
  }

  override paragraph(text: InlineText, opensItem: boolean): void {
    const { bytes, start, line } = text;
    const boxEnd = opensItem ? checkboxEnd(text) : start;
    if (boxEnd > start) {
      const status = decode(bytes, start + 1, boxEnd - 1);
      this.tasks.push({ status, text: decode(bytes, boxEnd, lineEnd(bytes, boxEnd)).trim(), line });
    }
    super.paragraph(text, opensItem);
  }

  override heading(text: InlineText, level: number, endLine: number): void {
    const lines: string[] = [];
    text.forEachLine((start, end) => lines.push(decode(text.bytes, start, end)));
    this.headings.push({ level, text: lines.join(" "), line: text.line });
    super.heading(text, level, endLine);
  }

  commentMark(position: number): void {
    const { text } = this;
    if (!text) return;
    const line = text.lineAt(position);
    this.marks.push({
      line,
      startsLine: position === text.start || text.lineAt(position - 1) < line,
      block: text.line,
    });
  }

  notProse(_start: number, _end: number): void {}

  protected override listener(): InlineListener {
    return this;
  }

  protected override scanInline(text: InlineText, from: number): void {
    this.text = text;
    if (this.needsInline(text)) super.scanInline(text, from);
    text.forEachLine((start, end, line) => this.readBlockId(text.bytes, start, end, line));
  }

  /** Of inline content, an outline needs only the comment marks, which can hide tasks. */
  protected needsInline({ bytes, start, end }: InlineText): boolean {
    return this.mayHoldTask && find(bytes, start, end, "%%") !== NONE;
  }

  private readBlockId(bytes: Buffer, start: number, end: number, line: number): void {
    let id = end;
    while (id > start && isIn(BLOCK_ID_CHARACTER, bytes[id - 1])) id--;
    if (id === end || id === start || bytes[id - 1] !== CARET) return;
    const standsApart = id - 1 === start || isIn(BLANK, bytes[id - 2]) || bytes[id - 2] === CLOSE_BRACKET;
    if (standsApart) this.blockIds.push({ id: decode(bytes, id, end), line });
  }
}

export class StructureCollector extends OutlineCollector {
  private readonly blocks: Block[] = [];
  private readonly tables: Table[] = [];
  private readonly paragraphLines: TextLine[] = [];
  private readonly prose: Structure["prose"] = [];
  private cells: string[] = [];
  /** A copy of the inline content being scanned, and where in the note it starts. */
  private masked = Buffer.alloc(0);
  private maskedStart = 0;

  structure(): Structure {
    const { blocks, tables, paragraphLines, prose } = this;
    return { ...this.references(), ...this.outline(), blocks, tables, paragraphLines, prose };
  }

  override paragraph(text: InlineText, opensItem: boolean): void {
    this.blocks.push({ kind: "paragraph", line: text.line, endLine: text.lastLine, info: "" });
    text.forEachLine((start, end, line) => {
      this.paragraphLines.push({
        text: decode(text.bytes, start, end),
        line,
        opensItem: opensItem && line === text.line,
      });
    });
    super.paragraph(text, opensItem);
  }

  override heading(text: InlineText, level: number, endLine: number): void {
    this.blocks.push({ kind: "heading", line: text.line, endLine, info: "" });
    super.heading(text, level, endLine);
  }

  override tableRow(line: number, isHeader: boolean): void {
    this.cells = [];
    if (isHeader) {
      this.tables.push({ line, header: this.cells, rows: [] });
      this.blocks.push({ kind: "table", line, endLine: line + 1, info: "" });
      return;
    }
    this.tables.at(-1)?.rows.push(this.cells);
    const block = this.blocks.at(-1);
    if (block) block.endLine = line;
  }

  override tableCell(text: InlineText): void {
    this.cells.push(decode(text.bytes, text.start, text.end).replaceAll("\\|", "|"));
    super.tableCell(text);
  }

  override verbatim(line: number, endLine: number, info: string): void {
    this.blocks.push({ kind: "verbatim", line, endLine, info });
  }

  override notProse(start: number, end: number): void {
    // Not spaces, which would join the words on both sides into a phrase.
    this.masked.fill("`", start - this.maskedStart, end - this.maskedStart);
  }

  protected override needsInline(): boolean {
    return true;
  }

  protected override scanInline(text: InlineText, from: number): void {
    this.masked = Buffer.from(text.bytes.subarray(text.start, text.end));
    this.maskedStart = text.start;
    super.scanInline(text, from);
    text.forEachLine((start, end, line) =>
      this.prose.push({ text: decode(this.masked, start - text.start, end - text.start), line }),
    );
  }
}
