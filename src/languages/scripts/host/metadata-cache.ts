// Builds the parts of Obsidian's `app.metadataCache` from the vault and its link graph.

import { groupBy } from "../../../common/collections.ts";
import { lineEndAt, lineStartAt } from "../../../common/edits.ts";
import type { Json } from "../../../common/json.ts";
import { withoutNoteExtension } from "../../../common/paths.ts";
import { newlinesIn } from "../../../common/text.ts";
import { tagKey } from "../../../core/facts/tags.ts";
import type { LinkGraph } from "../../../core/graph/link-graph.ts";
import type { Span } from "../../../core/markdown/facts.ts";
import { labelOf, linkAddress } from "../../../core/markdown/links.ts";
import { scanSpans } from "../../../core/markdown/spans.ts";
import type { Note } from "../../../core/vault/note.ts";
import type { Vault } from "../../../core/vault/vault.ts";
import { linksOf, withParentTags } from "../../dataview/metadata/references.ts";
import { writtenItemsOf } from "../../dataview/metadata/written-items.ts";
import { checkTime } from "../../limits/clock.ts";

/** Builds the parts of Obsidian's metadata cache that scripts read for a note. Line numbers start at 0. */
export function metadataOf(note: Note): Json {
  const text = note.text();
  const spans = scanSpans(note.source());
  const pointAt = (offset: number, line: number): Json => {
    checkTime();
    return { line: line - 1, col: offset - lineStartAt(text, offset), offset };
  };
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
    frontmatterLinks: linksOf(note)
      .filter(({ kind }) => kind === "property")
      .map((link) => ({
        key: link.key ?? "",
        link: linkAddress(link),
        displayText: labelOf(link),
        original: `[[${linkAddress(link)}${link.text === null ? "" : `|${link.text}`}]]`,
      })),
    // As in Obsidian, the `parent` of a top-level item is the negated number of its list's first line.
    listItems: writtenItemsOf(note).map(({ span, line, parent, listLine, status }) => ({
      position: positionOf({ ...span, line }),
      parent: parent === null ? -Math.max(listLine - 1, 1) : parent - 1,
      ...(status !== null && { task: status }),
    })),
  };
  return {
    ...(Object.keys(note.properties).length > 0 && { frontmatter: note.properties }),
    ...Object.fromEntries(Object.entries(lists).filter(([, items]) => items.length > 0)),
  };
}

/**
 * Counts the occurrences of each string. Strings with the same key are counted together, under the first one's
 * spelling.
 */
const countsOf = (texts: string[], keyOf = (text: string): string => text): Record<string, number> =>
  Object.fromEntries([...groupBy(texts, keyOf).values()].map((same) => [same[0], same.length]));

export function linkCounts(graph: LinkGraph, areResolved: boolean): Record<string, Record<string, number>> {
  const targetsOf = (note: Note): string[] =>
    linksOf(note).flatMap((link) => {
      checkTime();
      if (areResolved) return graph.resolve(link, note)?.path ?? [];
      return graph.isUnresolved(link, note) ? withoutNoteExtension(link.target) : [];
    });
  return Object.fromEntries(graph.vault.notes.map((note) => [note.path, countsOf(targetsOf(note))]));
}

export function tagCounts({ notes }: Vault): Record<string, number> {
  const names = notes.flatMap((note) => [...note.propertyTags, ...note.bodyTags().map(({ name }) => name)]);
  return countsOf(
    names.flatMap((name) => withParentTags([`#${name}`])),
    tagKey,
  );
}
