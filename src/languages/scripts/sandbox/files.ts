// Handles scripts' requests about files. Paths are looked up in the vault's file list, never directly on disk.
import { basename } from "node:path";
import { lineEndAt, lineStartAt } from "../../../common/edits.ts";
import { notFound } from "../../../common/errors.ts";
import type { Json } from "../../../common/json.ts";
import { newlinesIn } from "../../../common/text.ts";
import type { Span } from "../../../core/markdown/facts.ts";
import { labelOf, linkAddress } from "../../../core/markdown/links.ts";
import { scanSpans } from "../../../core/markdown/spans.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import { VaultFile } from "../../../core/vault/file.ts";
import { Note } from "../../../core/vault/note.ts";
import { unsafeSymlinkTest } from "../../../core/vault/unsafe-symlinks.ts";
import type { Vault } from "../../../core/vault/vault.ts";
import type { FileRequests } from "./messages.ts";
import { type Handlers, requireText } from "./requests.ts";

/**
 * Returns the file if scripts may read it. Returns undefined for a non-note symlink to a hidden file or out of the
 * vault.
 */
export function readableFile(vault: Vault, path: string): VaultFile | undefined {
  const file = vault.fileAt(path);
  return file instanceof Note || (file && !unsafeSymlinkTest(vault)(file)) ? file : undefined;
}

/** Builds the parts of Obsidian's metadata cache that scripts read for a note. Line numbers start at 0. */
function metadataOf(note: Note): Json {
  const text = note.text();
  const spans = scanSpans(note.source());
  const pointAt = (offset: number, line: number): Json => ({
    line: line - 1,
    col: offset - lineStartAt(text, offset),
    offset,
  });
  const positionOf = ({ start, end, line }: Span): Json => ({
    start: pointAt(start, line),
    end: pointAt(end, line + newlinesIn(text, start, end)),
  });
  const wholeLine = ({ start, end, line }: Span): Span => ({
    start: lineStartAt(text, start),
    end: lineEndAt(text, end),
    line,
  });
  const links = (areEmbeds: boolean): Json[] =>
    spans.links
      .filter(({ link }) => link.embed === areEmbeds)
      .map((span) => ({
        link: linkAddress(span.link),
        displayText: labelOf(span.link),
        original: text.slice(span.start, span.end),
        position: positionOf(span),
      }));
  const lists = {
    headings: spans.headings.map((span) => ({
      heading: span.heading.text,
      level: span.heading.level,
      position: positionOf(wholeLine(span)),
    })),
    tags: spans.tags.map((span) => ({ tag: `#${span.name}`, position: positionOf(span) })),
    links: links(false),
    embeds: links(true),
  };
  return {
    ...(Object.keys(note.properties).length > 0 && { frontmatter: note.properties }),
    ...Object.fromEntries(Object.entries(lists).filter(([, items]) => items.length > 0)),
  };
}

export function fileHandlers({ vault, graph }: QueryContext): Handlers<FileRequests> {
  return {
    vaultName: () => basename(vault.root),
    filePaths: () => vault.files.map(({ path }) => path),
    fileTimes(path) {
      const file = vault.fileAt(requireText(path));
      if (!file) throw notFound(`there is no file "${path}"`);
      return file.stats;
    },
    fileText: (path) => readableFile(vault, requireText(path))?.text() ?? null,
    linkedPath(target, from) {
      const origin = vault.fileAt(requireText(from)) ?? new VaultFile("", "", "", vault.reader);
      return graph.resolver.resolve(requireText(target), origin)?.path ?? null;
    },
    noteIndex(path) {
      const note = vault.fileAt(requireText(path));
      return note instanceof Note ? metadataOf(note) : null;
    },
  };
}
