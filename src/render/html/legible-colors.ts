// Keeps a note's text legible. Its author chose each colour for one theme, and perhaps for a background that a page
// drops or that came from a CSS snippet. So a colour is kept only with a background on which it can be read.
import { type RGBColor, rgb } from "d3-color";
import { colorOf, luminanceOf, paintedOver, type Scheme } from "./css-colors.ts";
import { type Declaration, declarationsOf, isKept, styleOf } from "./inline-styles.ts";
import { COLOR_VARIABLES, OTHER_VARIABLES } from "./theme.ts";
import { type Element, isElement, textIn } from "./tree.ts";

/** Text with less contrast than this is recoloured. WCAG asks for 4.5, but the author should rarely be overruled. */
const MIN_CONTRAST = 2;
/** The luminance below which a background takes light text. */
const DARK_BELOW = 0.25;
const NORMAL = "var(--text-normal)";
const INVERSE = "var(--background-primary)";
const LINK = "var(--text-accent)";
const SCHEMES = ["light", "dark"] as const;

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

/** Returns the colour of a value. As in a browser, one undefined variable makes the whole value invalid. */
function resolved(value: string, scheme: Scheme, { variable }: Surroundings): RGBColor | undefined {
  const lookUp = (name: string): string | undefined =>
    variable(name) ?? COLOR_VARIABLES.get(name)?.[SCHEMES.indexOf(scheme)] ?? OTHER_VARIABLES.get(name);
  let text = value;
  for (let depth = 0; depth < 3 && text.includes("var("); depth++)
    text = text
      .replace(VARIABLE, (whole, name, fallback) => lookUp(name) ?? fallback ?? whole)
      .slice(0, MAX_RESOLVED_LENGTH);
  return text.includes("var(") ? undefined : colorOf(text, scheme);
}

/** Returns the background that an element's declarations paint over its parent's, or undefined if they paint none. */
function backgroundOf(declarations: Declaration[], view: View, around: Surroundings): RGBColor | undefined {
  // The shorthand resets the declarations before it.
  const reset = declarations.findLastIndex(([name]) => name === "background");
  const values = new Map(declarations.slice(Math.max(reset, 0)));
  const layers = ["background", "background-color", "background-image"].flatMap(
    (name) => resolved(values.get(name) ?? "", view.scheme, around) ?? [],
  );
  return layers.some(({ opacity }) => opacity > 0) ? layers.reduce(paintedOver, view.background) : undefined;
}

function isLegible({ scheme, background, color }: View, around: Surroundings): boolean {
  const text = resolved(color, scheme, around);
  if (!text) return true;
  const ratio = (luminanceOf(paintedOver(background, text)) + 0.05) / (luminanceOf(background) + 0.05);
  return Math.max(ratio, 1 / ratio) >= MIN_CONTRAST;
}

function legible(view: View, around: Surroundings): View {
  if (isLegible(view, around)) return view;
  return { ...view, color: isLegible({ ...view, color: NORMAL }, around) ? NORMAL : INVERSE };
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
  // `color-scheme` is set below, to suit the background. A note's own could put light text on a light page.
  let kept = written.filter((each) => isKept(each) && each[0] !== "color-scheme");
  const own = new Map(kept);
  const around = { ...outer, variable: (name: string) => own.get(name) ?? outer.variable(name) };
  const painted = outer.views.map((view) => backgroundOf(kept, view, around));
  // `background-clip: text` paints the letters with the background, so leave such a style alone.
  if (painted[0] && kept.some(([name, value]) => name.endsWith("background-clip") && value === "text")) return around;
  const isDropped = written.some((each) => isBackground(each) && !isKept(each));
  around.lacksBackground = painted[0] ? false : isDropped || outer.lacksBackground;
  kept = kept.filter((each) => !isColor(each) || (each[0] === "color" && !around.lacksBackground));

  const declared = new Map(kept).get("color") ?? (node.name === "font" ? node.attributes.color : undefined);
  const [inLight, inDark] = SCHEMES.map((each) => resolved(declared ?? "", each, around)?.formatHex8());
  // With `inherit` or an undefined variable, the element has its parent's colour.
  const color = inLight === undefined ? undefined : declared;
  let views = outer.views.map((view, index) => ({ ...view, background: painted[index] ?? view.background }));
  // On a fixed background, `color-scheme` gives links, code and tables the colours of the theme that suits it.
  const scheme = painted[0] ? schemeFor(views) : undefined;
  views = views.map((view) => ({ ...view, scheme: scheme ?? view.scheme, color: color ?? view.color }));
  if (scheme) kept.push(["color-scheme", scheme]);
  // `style.ts` gives links the text's colour wherever `color-scheme` is set.
  else if (painted[0] && !views.every((view) => isLegible({ ...view, color: LINK }, around)))
    kept.push(["color-scheme", "inherit"]);
  // A fixed colour and a fixed background on one element are kept even if they match, since that makes a spoiler.
  const isMeant = scheme !== undefined && color !== undefined && inLight === inDark;
  around.views = isMeant ? views : views.map((view) => legible(view, around));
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
