// Estimates the colour that a CSS value paints, closely enough to tell whether text can be read on it.
import { type RGBColor, rgb } from "d3-color";
import { sum } from "../../common/collections.ts";

export type Scheme = "light" | "dark";

/** Matches a function call that contains no other call. */
const INNERMOST_CALL = /(?<![\w-])([\w-]*)\(([^()]*)\)/g;
const MAX_CALL_DEPTH = 6;

/** Returns the hex colours and colour names in a text. */
const colorsIn = (text: string): RGBColor[] =>
  (text.match(/#?[\w-]+/g) ?? [])
    .map((word) => rgb(word))
    .filter(({ r, opacity }) => !Number.isNaN(r) || opacity === 0);

/** Parses `0.5` or `50%` as a share of `whole`. */
const shareOf = (text: string, whole = 1): number => Number.parseFloat(text) / (text.endsWith("%") ? 100 : whole);

/** Mixes colours as CSS does: the more transparent a colour is, the less it affects the hue. Shares default to equal. */
function mixed(colors: RGBColor[], shares = colors.map(() => 1 / colors.length)): RGBColor {
  const weights = colors.map(({ opacity }, index) => opacity * (shares[index] ?? 0));
  const channel = (key: "r" | "g" | "b"): number =>
    sum(colors.map((color, index) => (color[key] || 0) * (weights[index] ?? 0))) / (sum(weights) || 1);
  return rgb(channel("r"), channel("g"), channel("b"), sum(weights));
}

function colorMix([, first = "", second = ""]: string[]): RGBColor | undefined {
  const [a, b] = [first, second].map((part) => /[\d.]+%/.exec(part)?.[0]);
  const share = a ? shareOf(a) : 1 - shareOf(b ?? "50%");
  const colors = colorsIn(`${first} ${second}`);
  return colors.length === 2 ? mixed(colors, [share, 1 - share]) : undefined;
}

function colorOfCall(name: string, inside: string, scheme: Scheme): RGBColor | undefined {
  if (name === "light-dark") return colorsIn(inside.split(",")[scheme === "light" ? 0 : 1] ?? "")[0];
  if (name === "color-mix") return colorMix(inside.split(","));
  if (name.endsWith("gradient")) return mixed(colorsIn(inside));
  const [a = "", b = "", c = "", alpha = "1"] = inside
    .trim()
    .replace(/deg\b/, "")
    .split(/[\s,/]+/);
  // d3-color reads only the syntax with commas, not `rgb(0 0 0 / 50%)`.
  if (/^(?:rgb|hsl)a?$/.test(name)) return rgb(`${name.slice(0, 3)}a(${a},${b},${c},${shareOf(alpha)})`);
  // For the other colour spaces, a grey of about the same lightness is enough.
  const grey = (lightness: number): RGBColor => rgb(255 * lightness, 255 * lightness, 255 * lightness, shareOf(alpha));
  if (name === "hwb") return grey((shareOf(b, 100) + 1 - shareOf(c, 100)) / 2);
  if (/^okl(?:ab|ch)$/.test(name)) return grey(shareOf(a) ** 1.35);
  return /^l(?:ab|ch)$/.test(name) ? grey(shareOf(a, 100)) : undefined;
}

/** Returns the colour of a value that has no variables, or a gradient's average colour. Undefined if it has no colour. */
export function colorOf(value: string, scheme: Scheme): RGBColor | undefined {
  let text = value.toLowerCase();
  for (let depth = 0; depth < MAX_CALL_DEPTH && text.includes("("); depth++)
    text = text.replace(INNERMOST_CALL, (_, name, inside) => {
      const color = colorOfCall(name, inside, scheme);
      return color && (color.opacity === 0 || !Number.isNaN(color.r)) ? color.formatHex8() : "";
    });
  // In a list of background layers, the first is on top.
  const layers = colorsIn(text);
  return layers.length === 0 ? undefined : layers.reduceRight(paintedOver);
}

export const paintedOver = (below: RGBColor, color: RGBColor): RGBColor =>
  mixed([color, below], [1, 1 - color.opacity]);

/** Approximates WCAG's relative luminance with a plain gamma curve. */
export const luminanceOf = ({ r, g, b }: RGBColor): number =>
  0.2126 * (r / 255) ** 2.2 + 0.7152 * (g / 255) ** 2.2 + 0.0722 * (b / 255) ** 2.2;
