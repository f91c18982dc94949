import sanitizeHtml from "sanitize-html";

/** Matches a safe CSS value: no URLs, and no functions except `rgb()` and `hsl()`. */
const PLAIN_VALUE = [/^(?:[\w\s#%.,-]|(?:rgb|hsl)a?\([\w\s%.,/]*\))+$/];
const STYLES = [
  "color",
  "background",
  "background-color",
  "font-size",
  "font-style",
  "font-weight",
  "text-align",
  "text-decoration",
  "width",
  // These two custom properties set the size of a base's cards.
  "--card-width",
  "--cover-height",
];

export const KEPT_ELEMENTS = new Set([
  // Drop `<rp>`, since browsers hide its content.
  ...sanitizeHtml.defaults.allowedTags.filter((name) => name !== "rp"),
  ...["big", "strike", "tt"],
  ...["audio", "center", "del", "details", "font", "img", "input", "ins", "progress", "source", "summary", "video"],
]);

/** The URL schemes allowed in links: web, messaging, files and note-taking apps. `docs/render.md` lists them. */
export const KEPT_SCHEMES = [
  ...["http", "https", "ftp", "mailto", "tel", "sms", "geo", "doi", "message", "file"],
  ...["obsidian", "zotero", "vscode", "bear", "bookends", "calibre", "craftdocs", "evernote", "hook", "joplin"],
  ...["logseq", "notion", "omnifocus", "onenote", "slack", "spotify", "things", "x-devonthink-item"],
];

const OPTIONS: sanitizeHtml.IOptions = {
  allowedTags: [...KEPT_ELEMENTS],
  allowedAttributes: {
    "*": ["align", "aria-*", "class", "data-callout", "data-task", "dir", "id", "lang", "style", "title"],
    a: ["href", "name"],
    audio: ["controls", "src"],
    details: ["open"],
    figure: ["data-chart"],
    font: ["color"],
    img: ["alt", "height", "src", "width"],
    input: ["checked", "disabled", "type"],
    ol: ["start"],
    progress: ["max", "value"],
    source: ["src", "type"],
    td: ["colspan", "rowspan"],
    th: ["colspan", "rowspan"],
    video: ["controls", "height", "src", "width"],
  },
  allowedStyles: { "*": Object.fromEntries(STYLES.map((name) => [name, PLAIN_VALUE])) },
  allowedSchemes: KEPT_SCHEMES,
  allowedSchemesByTag: { audio: ["data"], img: ["data"], source: ["data"], video: ["data"] },
  selfClosing: [...sanitizeHtml.defaults.selfClosing, "source", "wbr"],
  // The only `<input>` allowed is a task's checkbox.
  exclusiveFilter: ({ tag, attribs }) => tag === "input" && attribs.type !== "checkbox",
  transformTags: { input: sanitizeHtml.simpleTransform("input", { disabled: "" }) },
};

export const sanitized = (html: string): string => sanitizeHtml(html, OPTIONS);
