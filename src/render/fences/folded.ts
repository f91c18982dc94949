import { escapeHtml } from "../../common/text.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import type { Medium } from "../medium.ts";
import { firstWordOf } from "./table.ts";

/** One line that names a block and says why it is not shown. On a page, that line opens to the block's text. */
export function folded({ info, marks, content }: Fence, why: string, medium: Medium): string {
  const line = `<code>${escapeHtml(firstWordOf(info))}</code> block, ${why}`;
  if (medium !== "page") return `<p>▸ ${line}</p>`;
  return `<details class="folded"><summary>${line}</summary>\n\n${marks}${info}\n${content}\n${marks}\n\n</details>`;
}
