// The parts of an HTML tag that the scanner has found.
import type { Range } from "../../common/edits.ts";
import type { HtmlTag } from "./facts.ts";

const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]+))?/dg;
/** They hold nothing, and have no end tag. */
export const VOID_ELEMENTS = "area base br col embed hr img input link meta source track wbr".split(" ");
const ADDRESS_ATTRIBUTES = ["href", "poster", "src"];
export const MAY_HOLD_ADDRESS = new RegExp(`(?:${ADDRESS_ATTRIBUTES.join("|")})\\s*=`, "i");

/** The range is that of the value with its quotation marks, counted from the tag's `<`. */
export interface HtmlAttribute extends Range {
  /** In lower case. */
  name: string;
  /** As written, without its quotation marks. */
  value: string;
}

export function attributesOf({ text }: HtmlTag): HtmlAttribute[] {
  const [, ...attributes] = text.matchAll(ATTRIBUTE);
  return attributes.map(({ 1: name = "", 2: written = "", indices }) => {
    const [start, end] = indices?.[2] ?? [0, 0];
    return { name: name.toLowerCase(), value: written.replace(/^["']|["']$/g, ""), start, end };
  });
}

/** The attributes that name a file or a page, as in `<img src="map.png">`. */
export const addressesOf = (tag: HtmlTag): HtmlAttribute[] =>
  MAY_HOLD_ADDRESS.test(tag.text) ? attributesOf(tag).filter(({ name }) => ADDRESS_ATTRIBUTES.includes(name)) : [];
