import { cached } from "../../common/collections.ts";
import { BOARD_STYLE } from "./board-style.ts";
import { PLUGIN_STYLE } from "./plugin-style.ts";
import { themeStyle } from "./theme.ts";

const CALLOUT_HUES: [number, string[]][] = [
  [180, ["abstract", "summary", "tldr", "tip", "hint", "important"]],
  [140, ["success", "check", "done"]],
  [32, ["question", "help", "faq", "warning", "caution", "attention"]],
  [355, ["failure", "fail", "missing", "danger", "error", "bug"]],
  [262, ["example"]],
];

const hues = CALLOUT_HUES.map(
  ([hue, kinds]) => `${kinds.map((kind) => `[data-callout=${kind}]`).join()} { --hue: ${hue} }`,
);

/** Colours for the classes of highlight.js. */
const CODE_STYLE = `
.hljs-comment, .hljs-quote, .hljs-meta { color: var(--text-muted) }
.hljs-keyword, .hljs-selector-tag, .hljs-name, .hljs-doctag, .hljs-deletion { color: light-dark(#b8256f, #f799cb) }
.hljs-string, .hljs-regexp, .hljs-addition { color: light-dark(#087534, #6fd68f) }
.hljs-number, .hljs-literal, .hljs-symbol, .hljs-bullet, .hljs-link { color: var(--text-accent) }
.hljs-title, .hljs-section, .hljs-selector-class, .hljs-selector-id { color: light-dark(#0b5fc2, #7ab7ff) }
.hljs-attr, .hljs-attribute, .hljs-built_in, .hljs-type, .hljs-variable { color: light-dark(#9c4b00, #eb9b48) }`;

const TEXT_STYLE = `
.footnotes, .properties { font-size: .875rem }
h1, h2, h3, h4, h5, h6 { margin: 1.5em 0 .5em; line-height: 1.25 }
h1 { margin-top: .75em; font-size: 1.9rem }
h2 { font-size: 1.4rem }
h5, h6 { font-size: 1em }
h6 { color: var(--text-muted) }
a { color: var(--text-accent) }
[style*=color-scheme] :is(a, .tag) { color: inherit }
[style*=color-scheme] :is(:not(pre) > code, kbd, th) { background: #8883 }
[style*=color-scheme] pre { color: var(--text-normal) }
progress { margin-inline: .25em; accent-color: var(--interactive-accent); vertical-align: -.15em }
.unresolved { color: var(--text-muted); text-decoration: underline dotted }
.tag { padding: .1em .55em; border-radius: 1em; background: #8a63f224; color: var(--text-accent); font-size: .875em }
mark { background: #ffd00059; color: inherit }
code, pre, kbd { border-radius: 4px; background: var(--background-secondary); font: .875em/1.5 ui-monospace, monospace }
code, kbd { padding: .1em .3em }
pre, .math.display { display: block; padding: .8em 1em; overflow-x: auto; white-space: pre-wrap; tab-size: 4 }
.formula { display: block; margin: .6em 0; padding: .2em 0; overflow: auto hidden }
math { font-size: 1.1em }
.tml-eqn::before { content: none }
pre code { padding: 0; font-size: 1em }
img, video, audio { max-width: 100% }
img { object-fit: contain }
img[align=left] { margin: 0 1em .5em 0 }
img[align=right] { margin: 0 0 .5em 1em }
img[align=center] { display: block; margin-inline: auto }
h1, h2, h3, hr, .callout, pre { clear: both }
hr { border: 0; border-top: 1px solid var(--background-modifier-border) }
table { display: block; margin: 1em 0; overflow-x: auto; border-collapse: collapse; font-size: .9375em }
table[style*=width] { display: table }
th, td { padding: .3em .65em; border: 1px solid var(--background-modifier-border); vertical-align: top }
th:not([align]) { text-align: start }
th { background: var(--background-secondary) }
td ul { margin: 0; padding-inline-start: 1.1em }
td li { width: max-content; max-width: 14em }
.properties table { font-size: 1em }
.properties td { padding: .15em 1.5em .15em 0; border: 0 }
.properties td:first-child { color: var(--text-muted); white-space: nowrap }
blockquote { margin: 1em 0; padding-inline-start: 1em; border-inline-start: 3px solid var(--text-accent) }
.task { list-style: none }
.task input { width: 1rem; height: 1rem; margin: 0; margin-inline: -1.35rem .35rem; vertical-align: -.15em; overflow: hidden; appearance: none; border: 1px solid var(--text-faint); border-radius: 4px }
.task input:checked { border: 0; background: var(--interactive-accent) }
.task input:checked::before { content: "✓"; display: block; color: var(--text-on-accent); font: 700 .75rem/1rem system-ui, sans-serif; text-align: center }
.task { position: relative; color: var(--text-normal) }
[data-task=x i], [data-task="-"] { color: var(--text-muted) }
.task:not([data-task=" "], [data-task=x i])::before { content: attr(data-task); position: absolute; z-index: 1; inset-inline-start: -1.35rem; width: 1rem; font: 700 .7rem/1.55rem system-ui, sans-serif; text-align: center }
.callout { --hue: 214; margin: 1em 0; padding: .7em 1em; border-radius: 6px; background: hsl(var(--hue) 80% 50% / .11) }
.callout > :last-child { margin-bottom: 0 }
.callout-title { color: light-dark(hsl(var(--hue) 80% 27%), hsl(var(--hue) 80% 77%)); font-weight: 600 }
.callout-title > :is(h1, h2, h3, h4, h5, h6) { display: inline }
.callout-title:empty { display: none }
.callout-title:empty + * { margin-top: 0 }
.callout-title + * { margin-top: .5em }
${hues.join("\n")}
[data-callout=quote], [data-callout=cite] { background: #8882 }
[data-callout=quote] > .callout-title, [data-callout=cite] > .callout-title { color: var(--text-muted) }
[data-callout=multi-column] { display: flex; flex-wrap: wrap; gap: 1em; padding: 0; background: none }
[data-callout=multi-column] > * { flex: 1 1 12rem; min-width: 0; margin: 0 }
[data-callout=multi-column] > .callout-title { flex-basis: 100% }
[data-callout=multi-column] > [id^="^"] { display: none }
[data-callout=blank], [data-callout=blank-container] { padding: 0; background: none }
.footnotes { margin-top: 2.5em; border-top: 1px solid var(--background-modifier-border) }
.sr-only { position: absolute; clip-path: inset(50%) }`;

/** Styles that few notes need. A page includes one only if its HTML matches the `trigger`. */
const OPTIONAL_STYLES = [
  { trigger: /class="(?:canvas-|cards|kanban|folded)|data-callout="tab"/, style: BOARD_STYLE },
  { trigger: /class="(?:banner|chart|heatmap|inert-)/, style: PLUGIN_STYLE },
  { trigger: /class="hljs-/, style: CODE_STYLE },
];

/** Scopes styles to the note's container, which also clips its content, so that no note can cover the page around it. */
const scoped = (styles: string[]): string =>
  `.note-body { contain: paint; overflow-x: auto; overflow-wrap: break-word;${TEXT_STYLE}${styles.join("")}\n}`;

/** The styles for any note. They apply only within an element of the class `note-body`. */
export const NOTE_STYLE = `${themeStyle()}\n${scoped(OPTIONAL_STYLES.map(({ style }) => style))}`;

const BODY_STYLE = `
body { max-width: 44rem; margin: 2rem auto; padding: 0 1.25rem; background: var(--background-primary); color: var(--text-normal); font: 1rem/1.55 var(--font-text) }
body:has(article > .canvas-row, article > .kanban) { max-width: 76rem }
body > nav { font-size: .875rem }
body > nav a { color: var(--text-accent) }`;

const pageStyles = new Map<string, string>();

/** Returns only the styles that this article needs, since an export repeats the stylesheet in every page. */
export function styleFor(article: string): string {
  const isNeeded = OPTIONAL_STYLES.map(({ trigger }) => trigger.test(article));
  const hasVariables = article.includes("var(");
  return cached(pageStyles, `${isNeeded} ${hasVariables}`, () => {
    const rules = scoped(OPTIONAL_STYLES.flatMap(({ style }, index) => (isNeeded[index] ? style : []))) + BODY_STYLE;
    return `${themeStyle(hasVariables ? undefined : rules)}\n${rules}`;
  });
}
