// The frame around every page: its head, the navigation and the finder.
import { html, raw } from "hono/html";
import { assetAddress } from "./assets.ts";
import type { RenderedPage, Section } from "./messages.ts";
import { icon } from "./parts/icons.ts";
import type { Html } from "./parts/markup.ts";

interface Frame {
  vaultName: string;
  nonce: string;
  /** The version of the vault that the page shows. */
  version: string;
}

const SECTIONS: [section: Section, label: string, address: string][] = [
  ["home", "Home", "/"],
  ["tasks", "Tasks", "/tasks"],
  ["tags", "Tags", "/tags"],
  ["graph", "Graph", "/graph"],
];

const HEAD = html`<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">`;

// Ids start with `vori-`, since the headings of a note have ids too. Scripts find elements by `data-` attributes, which
// the sanitizer removes from a note's own HTML.
const FINDER = html`<dialog class="vori-finder" data-finder aria-label="Find a note">
<form action="/search">${icon("search")}<input name="q" role="combobox" aria-label="Find a note" aria-autocomplete="list"
 aria-controls="vori-suggestions" aria-expanded="false" placeholder="Find a note" autocomplete="off" autocapitalize="off" spellcheck="false"></form>
<div id="vori-suggestions" role="listbox" aria-label="Suggestions" tabindex="-1"></div>
<p aria-hidden="true"><span><kbd>↑</kbd> <kbd>↓</kbd> choose</span><span><kbd>Enter</kbd> open</span><span><kbd>Esc</kbd> close</span></p>
</dialog>`;

function navigation({ section: current, tree }: RenderedPage, vaultName: string): Html {
  const links = SECTIONS.map(
    ([section, label, address]) =>
      html`<a href="${address}" aria-current="${section === current ? "page" : "false"}">${icon(section)}${label}</a>`,
  );
  // On a phone the sidebar is a popover, which opens without a script.
  return html`<header class="vori-bar">
<button popovertarget="vori-sidebar" aria-label="Menu">${icon("menu")}</button>
<a href="/">${vaultName}</a>
<a href="/search" data-opens-finder aria-label="Search">${icon("search")}</a>
</header>
<nav id="vori-sidebar" class="vori-sidebar" popover aria-label="Vault">
<a class="vori-name" href="/">${icon("logo")}<span>${vaultName}</span></a>
<a class="vori-find" href="/search" data-opens-finder aria-keyshortcuts="/ Control+K">${icon("search")}Search<kbd aria-hidden="true">/</kbd></a>
<div class="vori-sections">${links}</div>
<div class="vori-tree" data-region="tree">${raw(tree)}</div>
</nav>`;
}

export function layout(page: RenderedPage, { vaultName, nonce, version }: Frame): Html {
  const { title, main, below = "", beside = "", width = "column" } = page;
  return html`<!doctype html>
<html lang="en" data-version="${version}">
<head>
${HEAD}
<title>${title === vaultName ? title : `${title} · ${vaultName}`}</title>
<link rel="icon" href="${assetAddress("icon.svg")}">
<link rel="stylesheet" href="${assetAddress("style.css")}">
<script defer nonce="${nonce}" src="${assetAddress("main.js")}"></script>
</head>
<body>
<a class="vori-skip" href="#vori-content">Skip to the content</a>
${navigation(page, vaultName)}
<div class="vori-page" data-width="${width}">
<main id="vori-content" data-region="main">${raw(main)}</main>
<aside class="vori-below" data-region="below" aria-label="Backlinks">${raw(below)}</aside>
<aside class="vori-beside" data-region="beside" aria-label="About this page">${raw(beside)}</aside>
</div>
${FINDER}
<div class="vori-status" data-status role="status"></div>
</body>
</html>
`;
}

/** The error page for a failed rendering. A live update replaces it once the cause is fixed. */
export function failurePage(message: string): RenderedPage {
  const title = "This page cannot be shown";
  return { title, main: String(html`<h1>${title}</h1><p class="vori-error">${message}</p>`), tree: "", status: 503 };
}

/** A self-contained error page, for an unauthorized client that cannot load the stylesheet. */
export const refusal = (title: string, advice: string): Html => html`<!doctype html>
<html lang="en">
${HEAD}
<title>${title}</title>
<link rel="icon" href="data:,">
<main style="max-width: 28rem; margin: 25vh auto; padding: 0 1.5rem; font: 1rem/1.5 system-ui, sans-serif">
<h1>${title}</h1>
<p>${advice}</p>
</main>
</html>
`;
