// Parses the attributes of an HTML tag found by the scanner.
import type { Range } from "../../common/edits.ts";
import type { HtmlTag } from "./facts.ts";

const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]+))?/dg;
/** HTML elements that have no content and no end tag. */
export const VOID_ELEMENTS = "area base br col embed hr img input link meta source track wbr".split(" ");
const ADDRESS_ATTRIBUTES = ["href", "poster", "src"];
export const MAY_HAVE_ADDRESS = new RegExp(`(?:${ADDRESS_ATTRIBUTES.join("|")})\\s*=`, "i");

/** An HTML attribute. The range covers its value, including quotes, relative to the tag's `<`. */
export interface HtmlAttribute extends Range {
  /** The attribute name in lowercase. */
  name: string;
  /** The raw value without its quotes. */
  value: string;
}

export function attributesOf({ text }: HtmlTag): HtmlAttribute[] {
  const [, ...attributes] = text.matchAll(ATTRIBUTE);
  return attributes.map(({ 1: name = "", 2: written = "", indices }) => {
    const [start, end] = indices?.[2] ?? [0, 0];
    return { name: name.toLowerCase(), value: written.replace(/^["']|["']$/g, ""), start, end };
  });
}

/** Returns the attributes that refer to a file or page, such as `src` in `<img src="map.png">`. */
export const addressesOf = (tag: HtmlTag): HtmlAttribute[] =>
  MAY_HAVE_ADDRESS.test(tag.text) ? attributesOf(tag).filter(({ name }) => ADDRESS_ATTRIBUTES.includes(name)) : [];
