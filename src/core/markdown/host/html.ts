import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { SLASH } from "../../kernel/codes.ts";
import type { Spans } from "../facts.ts";
import { MAY_HAVE_ADDRESS } from "../html-tags.ts";
import { memory, textAt } from "./memory.ts";

const EMAIL = /^[^@]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;
const BLOCK_NAMES = new Set(htmlBlockNames);

let found: Pick<Spans, "htmlTags" | "htmlComments"> = { htmlTags: [], htmlComments: [] };

let wantsOnlyAddresses = false;

/**
 * Resets the collected HTML. `onlyAddresses` keeps only tags with a URL attribute, since a vault may have tens of
 * thousands of tags and `check` needs only those.
 */
export function beginHtml(onlyAddresses = false): void {
  wantsOnlyAddresses = onlyAddresses;
  found = { htmlTags: [], htmlComments: [] };
}

export const foundHtml = (): typeof found => found;

export const htmlHost = {
  htmlTag(start: number, end: number, line: number): void {
    if (wantsOnlyAddresses && memory.bytes[start + 1] === SLASH) return;
    const text = textAt(start, end);
    if (wantsOnlyAddresses && !MAY_HAVE_ADDRESS.test(text)) return;
    const name = /[^\s</>]+/.exec(text)?.[0].toLowerCase() ?? "";
    found.htmlTags.push({ start, end, line, name, isClosing: text.startsWith("</"), text });
  },
  htmlComment(start: number, end: number, line: number): void {
    if (!wantsOnlyAddresses) found.htmlComments.push({ start, end, line });
  },
  isRawElement: (start: number, end: number): boolean => htmlRawNames.includes(textAt(start, end).toLowerCase()),
  isBlockElement: (start: number, end: number): boolean => BLOCK_NAMES.has(textAt(start, end).toLowerCase()),
  isEmail: (start: number, end: number): boolean => EMAIL.test(textAt(start, end)),
};
