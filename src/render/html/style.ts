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

/** The look of a page, in light and dark. */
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
pre, .math.display { display: block; padding: .8em 1em; overflow-x: auto; white-space: pre }
pre code { padding: 0; font-size: 1em }
img, video { max-width: 100% }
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
.task input { margin: 0; margin-inline: -1.4em .45em }
[data-task=x i], [data-task="-"] { color: var(--faint) }
.task[data-task=" "] { color: var(--ink) }
.callout { --hue: 214; margin: 1em 0; padding: .7em 1em; border-radius: 6px; background: hsl(var(--hue) 80% 50% / .11) }
.callout > :last-child { margin-bottom: 0 }
.callout-title { color: hsl(var(--hue) 80% var(--strong)); font-weight: 600 }
.callout-title + * { margin-top: .5em }
${hues.join("\n")}
[data-callout=quote], [data-callout=cite] { background: #8882 }
[data-callout=quote] > .callout-title, [data-callout=cite] > .callout-title { color: var(--faint) }
.footnotes { margin-top: 2.5em; border-top: 1px solid var(--rule) }
.sr-only { position: absolute; clip-path: inset(50%) }${BOARD_STYLE}`;
