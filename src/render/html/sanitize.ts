import sanitizeHtml from "sanitize-html";
import { safeLines } from "../../output/safe-text.ts";
import { dropLoosePositions, safeStyle } from "./inline-styles.ts";
import { keepColorsLegible } from "./legible-colors.ts";
import { type Element, htmlOf } from "./tree.ts";

export const KEPT_ELEMENTS = new Set([
  // Drop `<rp>`, since browsers hide its content.
  ...sanitizeHtml.defaults.allowedTags.filter((name) => name !== "rp"),
  ...["big", "strike", "tt"],
  ...["audio", "center", "del", "details", "font", "img", "input", "ins", "progress", "source", "summary", "video"],
]);

/** The URL schemes allowed in links: web, messaging, files and note-taking apps. `docs/specs/render.md` lists them. */
export const KEPT_SCHEMES = [
  ...["http", "https", "ftp", "mailto", "tel", "sms", "geo", "doi", "message", "file"],
  ...["obsidian", "zotero", "vscode", "bear", "bookends", "calibre", "craftdocs", "evernote", "hook", "joplin"],
  ...["logseq", "notion", "omnifocus", "onenote", "slack", "spotify", "things", "x-devonthink-item"],
];

/**
 * A placeholder element for `safeHtml` while the sanitizer runs. Notes cannot forge it, since `raw-html.ts` drops
 * unknown tags.
 */
const SAFE = "x-safe";
const SAFE_ELEMENT = /<x-safe>(\d+)<\/x-safe>/g;

function withSafeStyle(tagName: string, attribs: sanitizeHtml.Attributes): sanitizeHtml.Tag {
  if (attribs.style === undefined) return { tagName, attribs };
  // If no declaration is kept, sanitize-html omits the empty `style` attribute.
  return { tagName, attribs: { ...attribs, style: safeStyle(attribs.style) } };
}

const MEDIA_SCHEMES = { audio: ["data"], img: ["data"], source: ["data"], video: ["data"] };

const OPTIONS: sanitizeHtml.IOptions = {
  allowedTags: [...KEPT_ELEMENTS, SAFE],
  allowedAttributes: {
    "*": ["align", "aria-*", "class", "data-callout", "data-task", "dir", "id", "lang", "style", "title"],
    a: ["href", "name", { name: "tabindex", values: ["-1"] }],
    audio: ["controls", "src"],
    details: ["open"],
    figure: ["data-chart"],
    font: ["color"],
    img: ["alt", "height", "loading", "src", "width"],
    input: ["checked", "disabled", "type"],
    ol: ["start"],
    progress: ["max", "value"],
    source: ["src", "type"],
    td: ["colspan", "rowspan"],
    th: ["colspan", "rowspan"],
    video: ["controls", "height", "src", "width"],
  },
  // `safeStyle` filters the styles, since the library's own list cannot allow the variables that a note defines.
  parseStyleAttributes: false,
  allowedSchemes: KEPT_SCHEMES,
  allowedSchemesByTag: MEDIA_SCHEMES,
  selfClosing: [...sanitizeHtml.defaults.selfClosing, "source", "wbr"],
  // The only `<input>` allowed is a task's checkbox.
  exclusiveFilter: ({ tag, attribs }) => tag === "input" && attribs.type !== "checkbox",
  transformTags: { input: sanitizeHtml.simpleTransform("input", { disabled: "" }), "*": withSafeStyle },
};

const WITH_WEB_IMAGES: sanitizeHtml.IOptions = {
  ...OPTIONS,
  allowedSchemesByTag: { ...MEDIA_SCHEMES, img: ["data", "http", "https"] },
};

/** Serializes a tree as HTML that runs nothing, loads nothing by its styles, and stays legible. */
export function sanitized(content: Element, webImages = false): string {
  dropLoosePositions(content);
  keepColorsLegible(content);
  const pieces: string[] = [];
  const html = htmlOf(content, (safe) => `<${SAFE}>${pieces.push(safe) - 1}</${SAFE}>`);
  // Neutralize control characters, since the HTML may be printed to a terminal.
  const clean = sanitizeHtml(html.replace(/(?![\t\n])\p{Cc}/gu, safeLines), webImages ? WITH_WEB_IMAGES : OPTIONS);
  return pieces.length === 0 ? clean : clean.replace(SAFE_ELEMENT, (_, index) => pieces[index] ?? "");
}
