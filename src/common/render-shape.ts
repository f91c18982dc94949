/** Something that stays as written, because it could not be run. */
export type RenderProblem = {
  /** In the rendered note's file. For a cause within an embedded note, it is the line of the embed. */
  line: number;
  message: string;
};

/** A note with its embeds and queries replaced by their results. */
export type Rendered = {
  path: string;
  markdown: string;
  problems: RenderProblem[];
  /** Only in the library, with `format: "html"`. */
  html?: string;
};

/** How links are written: as they are, as Markdown links, or as their text alone. */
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
  /** These two grow as the archive is read. */
  notes: number;
  attachments: number;
};

/** The bytes of a tar archive, made as they are read. It can be read once. */
export interface Archive extends AsyncIterable<Uint8Array> {
  /** Complete when the last bytes have been read. */
  readonly problems: ExportProblem[];
  /** What to know before it is published. Those about the choice of notes are there before the first byte. */
  readonly warnings: string[];
  readonly counts: ExportCounts;
}
