// What an archive holds: each note as it is rendered, then the attachments that they use.
import type { Choice } from "../../answers/choose.ts";
import { causeOf } from "../../common/errors.ts";
import { collectGarbage } from "../../common/garbage.ts";
import type { Archive, ExportProblem, LinkStyle } from "../../common/render-shape.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import { Canvas } from "../../vault/canvas.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Note } from "../../vault/note.ts";
import { LinkWriter } from "../link-writer.ts";
import { finishedMarkdown } from "../markdown.ts";
import { isImage } from "../media.ts";
import type { Draft, Renderer } from "../renderer.ts";
import { filesInProperties, filesInText, isAttachment } from "../used-files.ts";
import { type Entry, entryWith, tarOf } from "./tar.ts";
import { rendererOfChosen } from "./visible.ts";

interface Form {
  format: "md" | "html";
  links: LinkStyle;
}

/** One kind of archive. `entryOf` adds the attachments that the note needs to `used`. */
interface Format {
  entryOf(note: Note, used: Set<VaultFile>): Promise<Entry>;
  extras: Entry[];
}

type DraftOf = (note: Note) => Promise<Draft>;

function markdownFormat(renderer: Renderer, links: LinkStyle, draftOf: DraftOf): Format {
  const writer = new LinkWriter(renderer, true);
  return {
    async entryOf(note, used) {
      const { graph } = renderer.inquiry;
      for (const file of filesInProperties(graph, note)) used.add(file);
      if (links === "wiki" && note.source().isAsSaved && renderer.isStatic(note)) {
        for (const file of filesInText(graph, note)) used.add(file);
        return entryWith(note.path, note.stats.modified, note.source().bytes);
      }
      const draft = await draftOf(note);
      for (const file of draft.attachments) if (links !== "text" || isImage(file)) used.add(file);
      return entryWith(note.path, note.stats.modified, await finishedMarkdown(draft, writer, links));
    },
    extras: [],
  };
}

/** micromark leaves over a hundred MiB of garbage for one long note. */
const PAGES_CEILING_BYTES = 256 << 20;

async function htmlFormat(renderer: Renderer, links: LinkStyle, draftOf: DraftOf): Promise<Format> {
  const [{ Site }, { readingView }] = await Promise.all([import("./site.ts"), import("../html/reading-view.ts")]);
  const { graph, vault } = renderer.inquiry;
  const [site, writer] = [new Site(graph), new LinkWriter(renderer, true)];
  const latest = vault.notes.reduce((time, { stats }) => Math.max(time, stats.modified), 0);
  return {
    async entryOf(note, used) {
      collectGarbage(PAGES_CEILING_BYTES);
      const view = await readingView(await draftOf(note), vault, writer, links);
      return entryWith(site.nameOf(note), note.stats.modified, site.page(note, view, used));
    },
    extras: [entryWith(site.listName, latest, site.listPage())],
  };
}

async function* entriesOf(
  renderer: Renderer,
  { format, links }: Form,
  report: (problem: ExportProblem) => void,
): AsyncGenerator<Entry> {
  const { graph, vault } = renderer.inquiry;
  const used = new Set<VaultFile>();
  const draftOf: DraftOf = async (note) => {
    const draft = await renderer.draft(note);
    for (const problem of draft.problems) report({ path: note.path, ...problem });
    return draft;
  };
  const release = vault.reader.keepSources();
  try {
    const { entryOf, extras } =
      format === "html" ? await htmlFormat(renderer, links, draftOf) : markdownFormat(renderer, links, draftOf);
    for (const note of vault.notes) yield await entryOf(note, used);
    yield* extras;
  } finally {
    release();
  }
  for (const file of used)
    if (file instanceof Canvas) for (const shown of graph.targetsOf(file).filter(isAttachment)) used.add(shown);
  for (const file of vault.files.filter((each) => used.has(each))) {
    try {
      yield { name: file.path, modified: file.stats.modified, ...file.saved() };
    } catch (error) {
      report({ path: file.path, line: null, message: `left out: ${causeOf(error)}` });
    }
  }
}

export async function archiveOf(inquiry: Inquiry, choice: Choice, form: Form): Promise<Archive> {
  const problems: ExportProblem[] = [];
  const renderer = await rendererOfChosen(inquiry, choice);
  async function* entries(): AsyncGenerator<Entry> {
    yield* entriesOf(renderer, form, (problem) => problems.push(problem));
    // The queries were put to a vault of the chosen notes alone.
    const given = new Set(inquiry.notices());
    for (const notice of renderer.inquiry.notices()) if (!given.has(notice)) inquiry.hint(notice);
  }
  const bytes = tarOf(entries());
  return { problems, [Symbol.asyncIterator]: () => bytes };
}
