// Packs an export. `restricted-vault.ts` builds a vault of only the publishable files. This file renders each note of
// that vault, and then packs the attachments that the rendered notes use.

import { causeOf } from "../common/errors.ts";
import { collectGarbage } from "../common/garbage.ts";
import type { Archive, LinkStyle } from "../common/render-shape.ts";
import { countOf } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import { MAX_STOPPED_SECONDS } from "../render/fences/stopped-scripts.ts";
import { withBlocks } from "../render/fences/within-blocks.ts";
import { LinkWriter } from "../render/link-writer.ts";
import { finishedMarkdown } from "../render/markdown.ts";
import { isImage } from "../render/media.ts";
import { type Draft, Renderer } from "../render/renderer.ts";
import { attachmentsAt, filesInProperties } from "../render/used-files.ts";
import { attachmentsInBlocks, attachmentsToPack, warningsAbout } from "./attachments.ts";
import type { NoteChoice } from "./chosen.ts";
import { commentWarnings, lostDrawingWarnings } from "./comment-warnings.ts";
import { linksIn } from "./named-files.ts";
import { portabilityWarnings } from "./names.ts";
import { restrictVault } from "./restricted-vault.ts";
import { type Entry, entryWith, tarOf } from "./tar.ts";

interface ArchiveOptions {
  format: "md" | "html";
  links: LinkStyle;
  noComments: boolean;
}

/** An output format of the archive (Markdown or HTML). `entryOf` renders a note and adds its attachments to `used`. */
interface Format {
  entryOf(note: Note, used: Set<VaultFile>): Promise<Entry>;
  extras: Entry[];
}

type DraftOf = (note: Note) => Promise<Draft>;

function markdownFormat(renderer: Renderer, links: LinkStyle, draftOf: DraftOf): Format {
  const writer = new LinkWriter(renderer, true);
  return {
    async entryOf(note, used) {
      const { graph } = renderer.context;
      for (const file of filesInProperties(graph, note)) used.add(file);
      if (links === "wiki" && note.source().isAsSaved && renderer.isStatic(note)) {
        for (const file of attachmentsAt(graph, linksIn(withBlocks(note.review, graph.vault)), note)) used.add(file);
        return entryWith(note.path, note.stats.modified, graph.vault.reader.lastingBytes(note));
      }
      const draft = await draftOf(note);
      for (const file of draft.attachments) if (links !== "text" || isImage(file)) used.add(file);
      for (const file of attachmentsInBlocks(graph, draft)) used.add(file);
      return entryWith(note.path, note.stats.modified, await finishedMarkdown(draft, writer, links));
    },
    extras: [],
  };
}

/** Memory threshold for forcing garbage collection: micromark leaves over 100 MiB of garbage after one long note. */
const PAGES_CEILING_BYTES = 256 << 20;

async function htmlFormat(renderer: Renderer, links: LinkStyle, draftOf: DraftOf): Promise<Format> {
  const [{ LinkedPages }, { readingView }] = await Promise.all([
    import("./linked-pages.ts"),
    import("../render/html/reading-view.ts"),
  ]);
  const { graph, vault } = renderer.context;
  const [pages, writer] = [new LinkedPages(graph), new LinkWriter(renderer, true)];
  const latest = vault.notes.reduce((time, { stats }) => Math.max(time, stats.modified), 0);
  return {
    async entryOf(note, used) {
      collectGarbage(PAGES_CEILING_BYTES);
      const view = await readingView(await draftOf(note), renderer.context, writer, links);
      return entryWith(pages.nameOf(note), note.stats.modified, pages.page(note, view, used));
    },
    extras: [entryWith(pages.listName, latest, pages.listPage())],
  };
}

/** The problems, warnings and counts that an export reports along with the archive's bytes. */
type ExportReport = Omit<Archive, typeof Symbol.asyncIterator>;

async function* notesOf(
  renderer: Renderer,
  { format, links }: ArchiveOptions,
  used: Set<VaultFile>,
  report: ExportReport,
): AsyncGenerator<Entry> {
  const { vault } = renderer.context;
  const draftOf: DraftOf = async (note) => {
    // A Markdown export keeps a drawing's data, so that the Excalidraw plugin can still open it.
    const draft = await (format === "html" && isDrawing(note) ? renderer.draftOfDrawing(note) : renderer.draft(note));
    for (const problem of draft.problems) report.problems.push({ path: note.path, ...problem });
    return draft;
  };
  const release = vault.reader.cacheSources();
  try {
    const { entryOf, extras } =
      format === "html" ? await htmlFormat(renderer, links, draftOf) : markdownFormat(renderer, links, draftOf);
    for (const note of vault.notes) {
      yield await entryOf(note, used);
      report.counts.notes++;
    }
    yield* extras;
  } finally {
    release();
  }
}

async function* attachmentsOf(
  graph: LinkGraph,
  used: Set<VaultFile>,
  whole: QueryContext,
  report: ExportReport,
): AsyncGenerator<Entry> {
  for (const file of await attachmentsToPack(graph, used)) {
    try {
      const saved = file.saved();
      report.warnings.push(...warningsAbout(file, whole));
      yield { name: file.path, modified: file.stats.modified, ...saved };
      report.counts.attachments++;
    } catch (error) {
      report.problems.push({ path: file.path, line: null, message: `left out: ${causeOf(error)}` });
    }
  }
}

export async function archiveOf(context: QueryContext, choice: NoteChoice, form: ArchiveOptions): Promise<Archive> {
  const text = form.format === "html" ? "page" : form.noComments ? "no-comments" : "whole";
  const stoppedScripts = { spentSeconds: 0, skipped: 0 };
  const restricted = await restrictVault(context.withOptions({ stoppedScripts }), choice, {
    text,
    refusal: "Nothing was exported",
  });
  const { vault } = restricted.context;
  const renderer = new Renderer(
    restricted.context,
    text === "page" ? "page" : "markdown",
    restricted.linkWarning,
    true,
  );
  const [notesChosen, notesLeftOut] = [vault.notes.length, context.vault.notes.length - vault.notes.length];
  const report: ExportReport = {
    problems: [],
    warnings: [
      ...restricted.warnings,
      ...(text === "whole" && notesLeftOut > 0 ? commentWarnings(vault) : []),
      ...(text === "no-comments" ? lostDrawingWarnings(vault, context.vault) : []),
    ],
    counts: { notesChosen, notesLeftOut, notes: 0, attachments: 0 },
  };
  async function* entries(): AsyncGenerator<Entry> {
    const used = new Set<VaultFile>();
    const names: string[] = [];
    const parts = [notesOf(renderer, form, used, report), attachmentsOf(renderer.context.graph, used, context, report)];
    for (const part of parts)
      for await (const entry of part) {
        names.push(entry.name);
        yield entry;
      }
    if (stoppedScripts.skipped > 0)
      report.warnings.push(
        `Scripts that were stopped have cost ${MAX_STOPPED_SECONDS} seconds, so the export left ${countOf(stoppedScripts.skipped, "script")} as written.`,
      );
    for (const warning of portabilityWarnings(names)) report.warnings.push(warning);
    // The queries ran in a separate context with only the exported notes, so copy their notices back.
    context.notices.merge(renderer.context.notices);
    context.vault.problems.addAll(vault.problems);
  }
  const bytes = tarOf(entries());
  return { ...report, [Symbol.asyncIterator]: () => bytes };
}
