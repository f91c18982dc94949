// Decides which declarations of a `style` attribute a page keeps: those that lay out and colour a note. None can load an
// address, and the note's container clips whatever they move or enlarge (`style.ts`).
import { type Element, isElement } from "./tree.ts";

/** The allowed CSS properties. Each name also allows its longhands, so `border` allows `border-top-left-radius`. */
const PROPERTIES = [
  ...["display", "flex", "grid", "gap", "row-gap", "column", "columns", "order", "align", "justify", "place"],
  ...["width", "height", "min", "max", "aspect-ratio", "box-sizing", "margin", "padding", "overflow", "object"],
  ...["float", "clear", "position", "inset", "top", "right", "bottom", "left", "z-index", "transform", "break"],
  ...["color", "accent-color", "background", "border", "outline", "box-shadow", "opacity"],
  ...["font", "text", "line-height", "letter-spacing", "white-space", "word", "vertical-align", "writing-mode"],
  ...["list-style", "table-layout", "-webkit-background-clip", "-webkit-text-fill-color"],
];
const PROPERTY = new RegExp(`^(?:--[\\w-]+|(?:${PROPERTIES.join("|")})(?:-[a-z-]+)?)$`);

/** The allowed CSS functions. Those that can load a file, such as `url` and `image-set`, are deliberately missing. */
const FUNCTION =
  /^(?:|var|calc|min|max|clamp|repeat|minmax|fit-content|rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color-mix|light-dark|(?:repeating-)?(?:linear|radial|conic)-gradient|(?:translate|scale)[xy]?|rotate)$/i;

/**
 * Matches a CSS value with no escapes, comments or braces. Quoted strings may contain only simple names, such as a
 * font's.
 */
const PLAIN_VALUE = /^(?:[\w\s#%.,+()-]|\/(?!\*)|\*|"[\p{L}\p{N} ._-]*"|'[\p{L}\p{N} ._-]*')+$/u;
const MAX_VALUE_LENGTH = 1000;

function hasOnlySafeFunctions(value: string): boolean {
  let depth = 0;
  for (const [word] of value.matchAll(/[\w-]+\(?|[()]/g)) {
    if (word === ")" && --depth < 0) return false;
    if (!word.endsWith("(")) continue;
    if (!FUNCTION.test(word.slice(0, -1))) return false;
    depth++;
  }
  return depth === 0;
}

export function isKept([name, value]: Declaration): boolean {
  if (name === "position") return /^(?:static|relative|absolute)$/i.test(value);
  return (
    PROPERTY.test(name) && value.length <= MAX_VALUE_LENGTH && PLAIN_VALUE.test(value) && hasOnlySafeFunctions(value)
  );
}

export type Declaration = [name: string, value: string];

/**
 * Splits a `style` attribute into declarations. A semicolon inside a string or URL also splits it, but `isKept` then
 * rejects both halves, since their quotes or parentheses are unbalanced.
 */
export const declarationsOf = (style: string): Declaration[] =>
  style
    .replace(/\/\*.*?(?:\*\/|$)/gs, " ")
    .split(";")
    .flatMap((declaration): Declaration[] => {
      const colon = declaration.indexOf(":");
      if (colon < 0) return [];
      const name = declaration.slice(0, colon).trim();
      const value = declaration.slice(colon + 1).replace(/!important/i, "");
      return [[name.startsWith("--") ? name : name.toLowerCase(), value.replace(/\s+/g, " ").trim()]];
    });

export const styleOf = (declarations: Declaration[]): string => declarations.map((each) => each.join(":")).join(";");

export const safeStyle = (style: string): string => styleOf(declarationsOf(style).filter(isKept));

/** Drops `position: absolute` outside a positioned element of the note, where it would lay a box over the whole note. */
export function dropLoosePositions({ children }: Element): void {
  for (const child of children) {
    if (!isElement(child)) continue;
    const { style } = child.attributes;
    const declarations = style && /position/i.test(style) ? declarationsOf(style) : [];
    const others = declarations.filter(([name]) => name !== "position");
    const positions = declarations.filter(([name]) => name === "position");
    if (positions.length > 0 && positions.every(([, value]) => value === "relative")) continue;
    if (positions.length > 0) child.attributes.style = styleOf(others);
    dropLoosePositions(child);
  }
}
