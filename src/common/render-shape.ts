/** A query, script or embed that could not be rendered, and was left as written. */
export type RenderProblem = {
  /** The line in the rendered note. For a problem inside an embedded note, this is the line of the embed. */
  line: number;
  message: string;
};

/** A note with its embeds and queries replaced by their results. */
export type Rendered = {
  path: string;
  markdown: string;
  problems: RenderProblem[];
  /** The HTML page. Set only by the library, with `format: "html"`. */
  html?: string;
};

/** How links are written in the output: left as wikilinks, converted to Markdown links, or reduced to their text. */
export type LinkStyle = "wiki" | "markdown" | "text";

export type ExportProblem = {
  path: string;
  /** Null for an attachment that could not be read. */
  line: number | null;
  message: string;
};

type ExportCounts = {
  notesChosen: number;
  notesLeftOut: number;
  /** `notes` and `attachments` count the files written so far. */
  notes: number;
  attachments: number;
};

/** A stream of the bytes of a tar archive. It can be read only once. */
export interface Archive extends AsyncIterable<Uint8Array> {
  /** Rendering and reading problems. The list is complete once the archive has been read to its end. */
  readonly problems: ExportProblem[];
  /**
   * Warnings to review before publishing. Those about which notes are included are available before the archive is
   * read.
   */
  readonly warnings: string[];
  readonly counts: ExportCounts;
}
