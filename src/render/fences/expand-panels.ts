import type { Span } from "../../core/markdown/facts.ts";
import type { Expander, Step } from "../expander.ts";
import { type ScannedText, scannedText } from "../scanned-text.ts";
import type { Panel } from "./panels.ts";

/**
 * Returns a function that expands the panels of the block `fence` in `outer`, given the chain of embeds that leads to
 * it.
 */
export const panelExpander =
  (expander: Expander, outer: ScannedText, fence: Span, panels: Panel[]) =>
  async (trail: Step[], resultDepth: number): Promise<string> => {
    const placeInFile = ({ line }: Span): Span => outer.placeInFile?.({ ...fence, line }) ?? { ...fence, line };
    const blockDepth = (outer.blockDepth ?? 0) + 1;
    // Drop the block's own step from the trail, so that problems are reported at their line inside the block.
    const around = resultDepth > 0 ? trail : trail.slice(0, -1);
    const shown: string[] = [];
    for (const { markdown, line } of panels) {
      const source = { ...scannedText(outer.note, markdown, 0, line), placeInFile, blockDepth };
      shown.push(await expander.expand(source, around, resultDepth));
    }
    return shown.join("\n\n");
  };
