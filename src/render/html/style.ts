import { BOARD_STYLE } from "./board-style.ts";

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

/** The page's stylesheet, with light and dark themes. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #222; --faint: #686868; --rule: #ddd; --shade: #f5f5f5; --link: #6640d0; --strong: 32% }
@media (prefers-color-scheme: dark) {
  :root { --paper: #1e1e1e; --ink: #dadada; --faint: #a0a0a0; --rule: #404040; --shade: #2a2a2a; --link: #b49dff; --strong: 68% }
}
body { max-width: 44rem; margin: 2rem auto; padding: 0 1.25rem; background: var(--paper); color: var(--ink); font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: break-word }
nav, .footnotes, .properties { font-size: .875rem }
h1, h2, h3, h4, h5, h6 { margin: 1.5em 0 .5em; line-height: 1.25 }
h1 { margin-top: .75em; font-size: 1.9rem }
h2 { font-size: 1.4rem }
a { color: var(--link) }
.unresolved { color: var(--faint); text-decoration: underline dotted }
.tag { padding: .1em .55em; border-radius: 1em; background: #8a63f224; color: var(--link); font-size: .875em }
mark { background: #ffd00059; color: inherit }
code, pre, kbd { border-radius: 4px; background: var(--shade); font: .875em/1.5 ui-monospace, monospace }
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
hr { border: 0; border-top: 1px solid var(--rule) }
table { display: block; margin: 1em 0; overflow-x: auto; border-collapse: collapse }
th, td { padding: .3em .75em; border: 1px solid var(--rule); vertical-align: top }
th:not([align]) { text-align: start }
th { background: var(--shade) }
td ul { margin: 0; padding-inline-start: 1.1em }
.properties td { padding: .15em 1.5em .15em 0; border: 0 }
.properties td:first-child { color: var(--faint); white-space: nowrap }
blockquote { margin: 1em 0; padding-inline-start: 1em; border-inline-start: 3px solid var(--link) }
.task { list-style: none }
.task input { width: 1rem; height: 1rem; margin: 0; margin-inline: -1.35rem .35rem; vertical-align: -.15em }
.task { position: relative; color: var(--ink) }
[data-task=x i], [data-task="-"] { color: var(--faint) }
.task:not([data-task=" "], [data-task=x i])::before { content: attr(data-task); position: absolute; z-index: 1; inset-inline-start: -1.35rem; width: 1rem; font: 700 .7rem/1.55rem system-ui, sans-serif; text-align: center }
.callout { --hue: 214; margin: 1em 0; padding: .7em 1em; border-radius: 6px; background: hsl(var(--hue) 80% 50% / .11) }
.callout > :last-child { margin-bottom: 0 }
.callout-title { color: hsl(var(--hue) 80% var(--strong)); font-weight: 600 }
.callout-title > :is(h1, h2, h3, h4, h5, h6) { display: inline }
.callout-title + * { margin-top: .5em }
${hues.join("\n")}
[data-callout=quote], [data-callout=cite] { background: #8882 }
[data-callout=quote] > .callout-title, [data-callout=cite] > .callout-title { color: var(--faint) }
[data-callout=multi-column] { display: flex; flex-wrap: wrap; gap: 1em; padding: 0; background: none }
[data-callout=multi-column] > * { flex: 1 1 12rem; min-width: 0; margin: 0 }
[data-callout=multi-column] > .callout-title { flex-basis: 100% }
[data-callout=multi-column] > .callout-title:empty, [data-callout=multi-column] > [id^="^"] { display: none }
[data-callout=blank], [data-callout=blank-container] { padding: 0; background: none }
.footnotes { margin-top: 2.5em; border-top: 1px solid var(--rule) }
.sr-only { position: absolute; clip-path: inset(50%) }${BOARD_STYLE}`;
