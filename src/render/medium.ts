/**
 * The output target (`page` is HTML). Page and terminal output render some blocks that Markdown output leaves
 * unchanged.
 */
export type Medium = "markdown" | "terminal" | "page";

/** Wraps Markdown in a `<div>` for the stylesheet to lay out. The blank lines keep the content parsed as Markdown. */
export const boxed = (className: string, markdown: string, style = ""): string =>
  `<div class="${className}"${style && ` style="${style}"`}>\n\n${markdown}\n\n</div>`;
