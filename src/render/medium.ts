/** What a note is rendered for. A page and a terminal show some things that Markdown leaves as they are written. */
export type Medium = "markdown" | "terminal" | "page";

/** Markdown within an element that the page's style lays out. The empty lines keep it Markdown. */
export const boxed = (className: string, markdown: string, style = ""): string =>
  `<div class="${className}"${style && ` style="${style}"`}>\n\n${markdown}\n\n</div>`;
