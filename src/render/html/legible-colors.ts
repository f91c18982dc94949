// Keeps a note's text legible. Its author chose each colour for one theme, and perhaps for a background that a page
// drops or that came from a CSS snippet. So a colour is kept only with a background on which it can be read.
import { type RGBColor, rgb } from "d3-color";
import { sum } from "../../common/collections.ts";
import { type Declaration, declarationsOf, isKept, styleOf } from "./inline-styles.ts";
import { COLOR_VARIABLES, OTHER_VARIABLES } from "./theme.ts";
import { type Element, isElement, textIn } from "./tree.ts";

/** Below this contrast ratio a text loses its colour. It is far below WCAG's, so as to overrule the author rarely. */
const MIN_CONTRAST = 2;
/** The luminance below which a background takes light text. */
const DARK_BELOW = 0.25;
const NORMAL = "var(--text-normal)";
const SCHEMES = ["light", "dark"] as const;
type Scheme = (typeof SCHEMES)[number];

/** What an element passes on to its content, for a reader with one of the themes. */
interface View {
  scheme: Scheme;
  background: RGBColor;
  /** The `color` in effect, as CSS. */
  color: string;
}

interface Surroundings {
  views: View[];
  /** Looks up a variable that the note defines. */
  variable(name: string): string | undefined;
  /** True within an element whose background was dropped. */
  lacksBackground: boolean;
}

const VARIABLE = /var\( ?(--[\w-]+) ?(?:,((?:[^()]|\([^()]*\))*))?\)/g;
const MAX_RESOLVED_LENGTH = 2000;

/** Substitutes the variables in a value. One that nothing defines gives nothing, as in a browser. */
function resolved(value: string, scheme: Scheme, { variable }: Surroundings): string {
  const lookUp = (name: string): string | undefined =>
    variable(name) ?? COLOR_VARIABLES.get(name)?.[SCHEMES.indexOf(scheme)] ?? OTHER_VARIABLES.get(name);
  let text = value;
  for (let depth = 0; depth < 3 && text.includes("var("); depth++)
    text = text.replace(VARIABLE, (_, name, fallback = "") => lookUp(name) ?? fallback).slice(0, MAX_RESOLVED_LENGTH);
  return text;
}

/** Rewrites `rgb(0 0 0 / 50%)` and its kin in the form with commas, which is all that d3-color reads. */
function withCommas(color: string): string {
  const [name = "", ...values] = color
    .replace(/deg\b/, "")
    .split(/[\s,/()]+/, 5)
    .filter(Boolean);
  if (values.length === 0) return name;
  const alpha = values[3] ?? "1";
  return `${name.slice(0, 3)}a(${values.slice(0, 3)},${Number.parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1)})`;
}

/** Returns how a colour, or the average of a gradient's colours, looks over another. Undefined if the value has none. */
function paintedOver(below: RGBColor, value: string): RGBColor | undefined {
  const colors = (value.match(/(?:rgb|hsl)a?\([^()]*\)|#?[\w-]+/gi) ?? [])
    .map((word) => rgb(withCommas(word)))
    .filter(({ r, opacity }) => !Number.isNaN(r) || opacity === 0);
  // The share of each colour in a mixture is not worked out.
  if (colors.length === 0 || value.includes("color-mix")) return undefined;
  const channel = (key: "r" | "g" | "b"): number =>
    sum(colors.map((color) => (color[key] || 0) * color.opacity + below[key] * (1 - color.opacity))) / colors.length;
  return rgb(channel("r"), channel("g"), channel("b"));
}

/** WCAG's relative luminance, with the plain gamma curve. */
const luminanceOf = ({ r, g, b }: RGBColor): number =>
  0.2126 * (r / 255) ** 2.2 + 0.7152 * (g / 255) ** 2.2 + 0.0722 * (b / 255) ** 2.2;

function isLegible({ scheme, background, color }: View, around: Surroundings): boolean {
  const text = paintedOver(background, resolved(color, scheme, around));
  if (!text) return true;
  const ratio = (luminanceOf(text) + 0.05) / (luminanceOf(background) + 0.05);
  return Math.max(ratio, 1 / ratio) >= MIN_CONTRAST;
}

/** Returns the scheme that suits a background which is about the same in both themes, or else undefined. */
function schemeFor(views: View[]): Scheme | undefined {
  const [light = 0, dark = 0] = views.map(({ background }) => luminanceOf(background));
  if (light > DARK_BELOW !== dark > DARK_BELOW) return undefined;
  return light > DARK_BELOW ? "light" : "dark";
}

const isBackground = ([name]: Declaration): boolean => /^background(?:-color|-image)?$/.test(name);
const isColor = ([name]: Declaration): boolean => name === "color" || name === "-webkit-text-fill-color";

/** Rewrites one element's style, and returns the surroundings of its content. */
function restyle(node: Element, outer: Surroundings): Surroundings {
  const written = declarationsOf(node.attributes.style ?? "");
  let kept = written.filter(isKept);
  const own = new Map(kept);
  const around = { ...outer, variable: (name: string) => own.get(name) ?? outer.variable(name) };
  const paint = kept.filter(isBackground).map(([, value]) => value);
  const painted = outer.views.map((view) => paintedOver(view.background, resolved(paint.join(), view.scheme, around)));
  // A background that is clipped to the letters is their colour.
  if (painted[0] && kept.some(([name, value]) => name.endsWith("background-clip") && value === "text")) return around;
  const isDropped = written.some((each) => isBackground(each) && !isKept(each));
  around.lacksBackground = painted[0] ? false : isDropped || outer.lacksBackground;
  kept = kept.filter((each) => !isColor(each) || (each[0] === "color" && !around.lacksBackground));

  const color = new Map(kept).get("color") ?? (node.name === "font" ? node.attributes.color : undefined);
  let views = outer.views.map((view, index) => ({ ...view, background: painted[index] ?? view.background }));
  // The scheme gives the links, code and tables on a background of the note's own their fitting colours.
  const scheme = painted[0] ? schemeFor(views) : undefined;
  views = views.map((view) => ({ ...view, scheme: scheme ?? view.scheme, color: color ?? view.color }));
  if (scheme) kept.push(["color-scheme", scheme]);
  // A colour and a fixed background on one element are meant as they are, even in a spoiler.
  const isMeant = scheme !== undefined && color !== undefined;
  const isUnknown = paint.some((value) => /(?:lab|lch|hwb|mix)\(/.test(value));
  around.views = views.map((view) =>
    isMeant || isUnknown || isLegible(view, around) ? view : { ...view, color: NORMAL },
  );
  const [light = NORMAL, dark = NORMAL] = around.views.map((view) => view.color);
  const isChanged = around.views.some((view, index) => view !== views[index]) || (scheme && color === undefined);
  if (isChanged)
    kept = [
      ...kept.filter((each) => !isColor(each)),
      ["color", light === dark ? light : `light-dark(${light},${dark})`],
    ];
  node.attributes.style = styleOf(kept);
  return around;
}

function visit(node: Element, outer: Surroundings): void {
  const hasColors = /color|background|--/i.test(node.attributes.style ?? "") || node.name === "font";
  const around = hasColors && textIn(node).trim() !== "" ? restyle(node, outer) : outer;
  for (const child of node.children) if (isElement(child)) visit(child, around);
}

export function keepColorsLegible(article: Element): void {
  const paper = COLOR_VARIABLES.get("--background-primary") ?? [];
  const views = SCHEMES.map((scheme, index) => ({ scheme, background: rgb(paper[index] ?? ""), color: NORMAL }));
  visit(article, { views, variable: () => undefined, lacksBackground: false });
}
