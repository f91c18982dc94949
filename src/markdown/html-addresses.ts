import { APOSTROPHE, EQUALS, NONE, QUOTE } from "../kernel/codes.ts";
import { byteClass, decode, indexOf, isIn, skipUntil } from "./bytes.ts";

const ADDRESS_ATTRIBUTE = /\b(?:src|href|poster)=$/i;
/** The letters next to last in those. */
const MAY_END_ATTRIBUTE = byteClass("ERer");
const MAX_ADDRESS_BYTES = 1000;
const UNQUOTED_END = byteClass(" \t\n\"'=<>`");
const QUOTED_END = new Map([QUOTE, APOSTROPHE].map((quote) => [quote, byteClass(String.fromCharCode(quote))]));

/** The values of `src`, `href` and `poster`, wherever they stand. */
export function htmlAddresses(bytes: Buffer, start: number): string[] {
  const addresses: string[] = [];
  for (let at = indexOf(bytes, EQUALS, start); at !== NONE; at = indexOf(bytes, EQUALS, at + 1)) {
    if (!isIn(MAY_END_ATTRIBUTE, bytes[at - 2]) || !ADDRESS_ATTRIBUTE.test(decode(bytes, Math.max(0, at - 7), at + 1)))
      continue;
    const closer = QUOTED_END.get(bytes[at + 1] ?? 0);
    const from = at + (closer ? 2 : 1);
    const end = Math.min(bytes.length, from + MAX_ADDRESS_BYTES);
    at = skipUntil(closer ?? UNQUOTED_END, bytes, from, end);
    if (!closer || at < end) addresses.push(decode(bytes, from, at));
  }
  return addresses;
}
