// Collects the output blocks of one script, and enforces the limit on their size.
import type { DataviewResult } from "../../../common/dataview-shape.ts";
import type { Json } from "../../../common/json.ts";
import { countOf } from "../../../common/text.ts";
import { opensBlock } from "../../../core/markdown/block-starts.ts";
import { rowJson } from "../../dataview/json.ts";
import { type ExportOptions, markdownOf } from "../../dataview/markdown.ts";
import type { Result } from "../../dataview/run.ts";
import type { SentNode } from "../sandbox/dataview-messages.ts";
import { ScriptStopped } from "../sandbox/errors.ts";
import { MAX_OUTPUT_CHARACTERS } from "../sandbox/limits.ts";
import { requireItem } from "../sandbox/requests.ts";
import type { Block, Figure } from "./blocks.ts";
import { type BlockWriter, markdownOfNodes, type Placement } from "./markdown.ts";

/** The fixed cost of each block against the output limit, so that endless empty blocks also reach it. */
const BLOCK_CHARACTERS = 40;

/**
 * A block is rendered again each time a script reads or reuses it. The total length of all that rendered text is
 * limited to `MAX_COPIES * MAX_OUTPUT_CHARACTERS`.
 */
const MAX_COPIES = 8;

export function checkOutputLimit(characters: number): void {
  if (characters > MAX_OUTPUT_CHARACTERS)
    throw new ScriptStopped(`this script shows more than the limit of ${countOf(MAX_OUTPUT_CHARACTERS, "character")}`);
}

/** Throws if a query result exceeds the limit on a script's output. */
export function checkResultSize(result: Result): void {
  new Output({}).add({ passed: result, shown: result });
}

export interface OutputOptions {
  /** Rewrites the links in the text of a task that comes from another note. */
  relink?: ExportOptions["relink"];
  /** Returns the Markdown of a chart or a heat map. Defaults to a table. */
  writeFigure?: ((figure: Figure, data: DataviewResult) => string) | undefined;
}

export class Output {
  private readonly blocks: (Block & { json: DataviewResult })[] = [];
  private characters = 0;
  private written = 0;

  constructor(private readonly options: OutputOptions) {}

  /** The blocks, in the order in which the script added them. */
  get results(): { result: Result; json: DataviewResult }[] {
    return this.blocks.map(({ passed, json }) => ({ result: passed, json }));
  }

  /** Adds a block and returns its index. Throws if the output limit is exceeded. */
  add(block: Block): number {
    const { type, headers, rows } = block.passed;
    this.count(BLOCK_CHARACTERS + JSON.stringify(headers).length);
    const json = rows.map((row): Json[] => {
      const cells = rowJson(row);
      this.count(JSON.stringify(cells).length);
      return cells;
    });
    return this.blocks.push({ ...block, json: { type: block.figure?.type ?? type, headers, rows: json } }) - 1;
  }

  /** Renders an element tree as Markdown, replacing each block reference with that block's Markdown. */
  markdown(nodes: SentNode[], placement: Placement): string {
    const writeBlock: BlockWriter = (number) => {
      const { shown, figure, json } = requireItem(this.blocks, number);
      const { relink, writeFigure } = this.options;
      const text = (figure && writeFigure?.(figure, json)) ?? markdownOf(shown, { isInNote: true, relink });
      this.written += text.length;
      checkOutputLimit(this.written / MAX_COPIES);
      const isBlock = shown.type !== "value" || text.trim().includes("\n") || (text.trim() !== "" && opensBlock(text));
      return { text, isBlock };
    };
    const markdown = markdownOfNodes(nodes, writeBlock, placement);
    checkOutputLimit(markdown.length);
    return markdown;
  }

  private count(characters: number): void {
    this.characters += characters;
    checkOutputLimit(this.characters);
  }
}
