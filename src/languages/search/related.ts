import { distinct, memoize } from "../../common/collections.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { proseOf } from "../../core/markdown/prose.ts";
import { Note } from "../../core/vault/note.ts";
import { bestFirst, type Hit, rounded } from "./hits.ts";
import { lineCursor } from "./lines.ts";
import { neighboursOf, sharedLinks } from "./shared-links.ts";
import { type Vocabulary, vocabularyOf } from "./vocabulary.ts";
import { WordVector } from "./word-vector.ts";
import { entriesOf, wordAt, wordStrings, wordsIn, wordsOf } from "./words.ts";

/** The fraction of the score that comes from shared links. Shared words dominate, and links mainly break ties. */
const LINK_SHARE = 0.25;
const MAX_REASONS = 8;

export interface Related {
  /** The related notes, highest score first. Scores range from 0 to 1. */
  hits: Hit[];
  /** Returns the words that a note shares with the subject, most significant first. */
  wordsOf(note: Note): string[];
  /** Returns the notes linked with both this note and the subject, most significant first. */
  viaOf(note: Note): Note[];
}

/**
 * Returns the notes that link to or from the subject. Ignores templates, the notes that they link to, and links on
 * boilerplate lines.
 */
function significantNeighbours(graph: LinkGraph, vocabulary: Vocabulary, subject: Note): Note[] {
  const words = wordsOf(subject);
  const own = new Set(entriesOf(words).flatMap((at) => (vocabulary.isBoilerplate(words, at) ? [] : wordAt(words, at))));
  const { templates } = vocabulary;
  const supplied = new Set(templates.flatMap((template) => graph.targetsOf(template)).concat(templates));
  const proseAt = lineCursor(proseOf(subject.source()));
  const isOwnLine = memoize((line: number) => wordStrings(wordsIn(proseAt(line))).some((word) => own.has(word)));
  const targets = subject.links
    .toSorted((a, b) => a.line - b.line)
    .flatMap((link) => (isOwnLine(link.line) && graph.resolve(link, subject)) || []);
  return distinct(targets.concat(graph.sourcesOf(subject))).filter(
    (file): file is Note => file instanceof Note && file !== subject && !supplied.has(file),
  );
}

/**
 * Finds the selected notes that are similar to `subject`. Notes already linked with it are omitted unless `withLinked`
 * is set.
 */
export function relatedTo(
  graph: LinkGraph,
  subject: Note,
  isChosen: (note: Note) => boolean,
  withLinked: boolean,
): Related {
  const chosen = graph.vault.notes.filter((note) => {
    // Cache the words and the links together, so that each note is read only once.
    wordsOf(note);
    void note.links;
    return isChosen(note);
  });
  const vocabulary = vocabularyOf(graph);
  const profile = new WordVector(vocabulary, wordsOf(subject));
  const links = sharedLinks(graph, significantNeighbours(graph, vocabulary, subject));
  const leftOut = new Set([subject, ...vocabulary.templates, ...(withLinked ? [] : neighboursOf(graph, subject))]);
  const hits: Hit[] = [];
  for (const note of chosen) {
    if (leftOut.has(note)) continue;
    const score = rounded((1 - LINK_SHARE) * profile.cosine(wordsOf(note)) + LINK_SHARE * links.similarity(note));
    if (score > 0) hits.push({ note, score });
  }
  return {
    hits: bestFirst(hits),
    wordsOf: (note) => profile.sharedWith(wordsOf(note), MAX_REASONS),
    viaOf: (note) => links.via(note).slice(0, MAX_REASONS),
  };
}
