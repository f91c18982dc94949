import { escapeHtml } from "../../common/text.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { Medium } from "../medium.ts";
import { firstWordOf } from "./names.ts";

/**
 * Returns one line that names a block and says why it is not rendered. In HTML, the line expands to show the source.
 */
export function folded({ info, marks, content }: Fence, why: string, medium: Medium): string {
  const line = `<code>${escapeHtml(firstWordOf(info))}</code> block, ${why}`;
  if (medium !== "page") return `<p class="folded">▸ ${line}</p>`;
  return `<details class="folded"><summary>${line}</summary>\n\n${marks}${info}\n${content}\n${marks}\n\n</details>`;
}
