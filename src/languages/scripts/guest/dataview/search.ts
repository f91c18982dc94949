// Finds a value in an array by Dataview's equality, without sending the array to the host.
import { append, cached } from "../../../../common/collections.ts";
import { ask } from "./host.ts";
import { Link } from "./link.ts";
import { vaultIdOf } from "./remote.ts";
import { isDate, serialize } from "./values.ts";

/**
 * Matches the characters that Dataview's string comparison ignores, such as non-whitespace control characters,
 * variation selectors and joiners.
 */
const IGNORED = /(?![\s\x85])\p{Cc}|\p{Default_Ignorable_Code_Point}/gu;

/**
 * Normalizes a string, so that strings that Dataview treats as equal, such as the two Unicode forms of `é`, become
 * identical.
 */
const usualSpelling = (text: string): string => (/^[ -~]*$/.test(text) ? text : text.replace(IGNORED, "").normalize());

/**
 * Caches, for each searched array, the strings and link paths that `usualSpelling` changes, keyed by their normalized
 * form. An entry is rebuilt when the array's length changes.
 */
const unusualSpellings = new WeakMap<unknown[], { length: number; byUsual: Map<string, string[]> }>();

function spellingsIn(items: unknown[], text: string): string[] {
  if (unusualSpellings.get(items)?.length !== items.length) unusualSpellings.delete(items);
  const { byUsual } = cached(unusualSpellings, items, () => {
    const found = new Map<string, string[]>();
    for (const each of new Set(items.map((item) => (item instanceof Link ? item.path : item))))
      if (typeof each === "string" && usualSpelling(each) !== each) append(found, usualSpelling(each), each);
    return { length: items.length, byUsual: found };
  });
  const usual = usualSpelling(text);
  return [...new Set([text, usual, ...(byUsual.get(usual) ?? [])])];
}

/**
 * Returns a cheap test that is true for every object equal to `wanted`, and for few others. The host checks the
 * matches.
 */
function prefilter(items: unknown[], wanted: object): (item: object) => boolean {
  if (wanted instanceof Link) {
    const paths = spellingsIn(items, String(wanted.path));
    return (item) => item instanceof Link && paths.includes(item.path);
  }
  if (isDate(wanted)) return (item) => !isDate(item) || item.toMillis() === wanted.toMillis();
  const id = vaultIdOf(wanted);
  if (id !== undefined) return (item) => (vaultIdOf(item) ?? id) === id;
  if (!Array.isArray(wanted) && Object.getPrototypeOf(wanted) !== Object.prototype) return () => true;
  const plainOf = (field: unknown): unknown => (typeof field === "string" ? usualSpelling(field) : field);
  const plain = Object.entries(wanted).filter(([, field]) => typeof field === "string" || typeof field === "number");
  return (item) => plain.every(([key, field]) => plainOf(Reflect.get(item, key)) === plainOf(field));
}

export function indexIn(items: unknown[], wanted: unknown, from: number): number {
  if (wanted !== null && typeof wanted === "object") {
    const [mayEqual, sent] = [prefilter(items, wanted), serialize(wanted)];
    for (let index = from; index < items.length; index++) {
      const item = items[index];
      if (typeof item === "object" && item !== null && mayEqual(item) && ask("equals", serialize(item), sent))
        return index;
    }
    return -1;
  }
  const isNull = wanted === null || wanted === undefined;
  const forms = typeof wanted === "string" ? spellingsIn(items, wanted) : isNull ? [null, undefined] : [wanted];
  const indexes = forms.map((form) => items.indexOf(form, from)).filter((index) => index >= 0);
  return indexes.length > 0 ? Math.min(...indexes) : -1;
}
