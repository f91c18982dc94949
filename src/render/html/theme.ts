// The CSS variables of a page. They have Obsidian's names, because the styles in notes refer to those.

/** A colour in the light and in the dark theme. */
type Pair = readonly [light: string, dark: string];

const PALETTE = {
  red: ["#d12f43", "#ff6b70"],
  orange: ["#c25e00", "#eb9b48"],
  yellow: ["#b08800", "#e0d56e"],
  green: ["#0a8a3e", "#4ccf74"],
  cyan: ["#008a88", "#56d9d7"],
  blue: ["#0b66d0", "#5aa5ff"],
  purple: ["#7250e0", "#ab8aff"],
  pink: ["#c83580", "#f799cb"],
} as const;

/** Obsidian's scale of greys, from the page's background to its text. */
const GREYS = {
  "00": ["#ffffff", "#1e1e1e"],
  "05": ["#fcfcfc", "#212121"],
  10: ["#fafafa", "#242424"],
  20: ["#f5f5f5", "#2a2a2a"],
  25: ["#e6e6e6", "#303030"],
  30: ["#dddddd", "#404040"],
  35: ["#d2d2d2", "#484848"],
  40: ["#bdbdbd", "#555555"],
  50: ["#8f8f8f", "#777777"],
  60: ["#707070", "#909090"],
  70: ["#636363", "#a8a8a8"],
  100: ["#222222", "#dadada"],
} as const;

const LINK: Pair = ["#6640d0", "#b49dff"];
const ACCENT: Pair = ["#7c55e8", "#7f5ae6"];

const named = (pair: Pair, names: string): [string, Pair][] => names.split(" ").map((name) => [`--${name}`, pair]);

export const COLOR_VARIABLES = new Map<string, Pair>([
  ...Object.entries(PALETTE).flatMap(([name, pair]) => named(pair, `color-${name}`)),
  ...Object.entries(GREYS).flatMap(([step, pair]) => named(pair, `color-base-${step}`)),
  ...named(GREYS["00"], "background-primary background-modifier-form-field"),
  ...named(GREYS[10], "background-primary-alt background-secondary-alt"),
  ...named(GREYS[20], "background-secondary code-background interactive-normal"),
  ...named(GREYS[25], "interactive-hover"),
  ...named(GREYS[30], "background-modifier-border divider-color hr-color table-border-color"),
  ...named(GREYS[40], "background-modifier-border-hover background-modifier-border-focus"),
  ...named(GREYS[50], "text-faint"),
  ...named(GREYS[70], "text-muted"),
  ...named(GREYS[100], "text-normal"),
  ...named(LINK, "text-accent text-accent-hover link-color tag-color"),
  ...named(ACCENT, "interactive-accent interactive-accent-hover color-accent color-accent-1 color-accent-2"),
  ...named(PALETTE.red, "text-error background-modifier-error"),
  ...named(PALETTE.orange, "text-warning"),
  ...named(PALETTE.green, "text-success background-modifier-success interactive-success"),
  ...named(["#ffffff", "#ffffff"], "text-on-accent"),
  ...named(["#00000012", "#ffffff12"], "background-modifier-hover"),
  ...named(["#8a63f224", "#8a63f224"], "tag-background background-modifier-active-hover text-selection"),
  ...named(["#ffd00059", "#ffd00059"], "text-highlight-bg"),
]);

/**
 * Converts a colour to `r,g,b`, for styles such as `rgba(var(--color-red-rgb), .2)`. `light-dark()` accepts only whole
 * colours, so both themes use the light theme's value.
 */
const channelsOf = ([hex]: Pair): string => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)).join();

export const OTHER_VARIABLES = new Map<string, string>([
  ...Object.entries({ ...PALETTE, accent: ACCENT }).map(
    ([name, pair]) => [`--color-${name}-rgb`, channelsOf(pair)] as const,
  ),
  ...[1, 2, 3, 4, 5, 6, 8].map((step) => [`--size-4-${step}`, `${4 * step}px`] as const),
  ...Object.entries({
    "--interactive-accent-rgb": channelsOf(ACCENT),
    "--radius-s": "4px",
    "--radius-m": "8px",
    "--radius-l": "12px",
    "--border-width": "1px",
    "--shadow-s": "0 1px 3px #0002",
    "--font-text": "system-ui, sans-serif",
    "--font-interface": "system-ui, sans-serif",
    "--font-monospace": "ui-monospace, monospace",
    "--font-ui-smaller": "12px",
    "--font-ui-small": "13px",
    "--font-ui-medium": "15px",
    "--font-ui-large": "20px",
  }),
]);

const DECLARATIONS = [
  ...Array.from(COLOR_VARIABLES, ([name, [light, dark]]) => ({ name, value: `light-dark(${light},${dark})` })),
  ...Array.from(OTHER_VARIABLES, ([name, value]) => ({ name, value })),
];

/**
 * Returns the CSS that defines the theme's variables. If `user`, a stylesheet, is given, defines only the variables
 * that it uses.
 */
export function themeStyle(user?: string): string {
  const needed = DECLARATIONS.filter(({ name }) => user?.includes(`var(${name})`) ?? true);
  return `:root { color-scheme: light dark; ${needed.map(({ name, value }) => `${name}:${value}`).join(";")} }`;
}
