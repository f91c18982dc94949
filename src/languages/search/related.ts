import { distinct, memoize } from "../../common/collections.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { proseOf } from "../../core/markdown/prose.ts";
import { Note } from "../../core/vault/note.ts";
import { bestFirst, type Hit, rounded } from "./hits.ts";
import { lineCursor } from "./lines.ts";
import { Profile } from "./profile.ts";
import { neighboursOf, sharedLinks } from "./shared-links.ts";
import { type Vocabulary, vocabularyOf } from "./vocabulary.ts";
import { entriesOf, spellingAt, spellingsOf, wordsIn, wordsOf } from "./words.ts";

/** The share of a score that comes from links. Words decide, and links part the notes that words find alike. */
const LINK_SHARE = 0.25;
const MAX_REASONS = 8;

export interface Related {
  /** Best first, with scores from 0 to 1. */
  hits: Hit[];
  /** The words that it shares with the subject, the most telling first. */
  wordsOf(note: Note): string[];
  /** The notes that both link to or from, the most telling first. */
  viaOf(note: Note): Note[];
}

/** The notes that the subject links with. A link counts only on a line of its own words, and not if a template has it. */
function tellingNeighbours(graph: LinkGraph, vocabulary: Vocabulary, subject: Note): Note[] {
  const words = wordsOf(subject);
  const own = new Set(
    entriesOf(words).flatMap((at) => (vocabulary.isBoilerplate(words, at) ? [] : spellingAt(words, at))),
  );
  const { templates } = vocabulary;
  const supplied = new Set(templates.flatMap((template) => graph.targetsOf(template)).concat(templates));
  const proseAt = lineCursor(proseOf(subject.source()));
  const isOwnLine = memoize((line: number) => spellingsOf(wordsIn(proseAt(line))).some((word) => own.has(word)));
  const targets = subject.links
    .toSorted((a, b) => a.line - b.line)
    .flatMap((link) => (isOwnLine(link.line) && graph.resolve(link, subject)) || []);
  return distinct(targets.concat(graph.sourcesOf(subject))).filter(
    (file): file is Note => file instanceof Note && file !== subject && !supplied.has(file),
  );
}

/** The chosen notes that are like the subject. Those that it links with are left out, unless `withLinked`. */
export function relatedTo(
  graph: LinkGraph,
  subject: Note,
  isChosen: (note: Note) => boolean,
  withLinked: boolean,
): Related {
  const chosen = graph.vault.notes.filter((note) => {
    // Both facts are needed later. Asking for them together reads the note once, and they are then remembered.
    wordsOf(note);
    void note.links;
    return isChosen(note);
  });
  const vocabulary = vocabularyOf(graph);
  const profile = new Profile(vocabulary, wordsOf(subject));
  const links = sharedLinks(graph, tellingNeighbours(graph, vocabulary, subject));
  const leftOut = new Set([subject, ...vocabulary.templates, ...(withLinked ? [] : neighboursOf(graph, subject))]);
  const hits: Hit[] = [];
  for (const note of chosen) {
    if (leftOut.has(note)) continue;
    const score = rounded((1 - LINK_SHARE) * profile.cosine(wordsOf(note)) + LINK_SHARE * links.likeness(note));
    if (score > 0) hits.push({ note, score });
  }
  return {
    hits: bestFirst(hits),
    wordsOf: (note) => profile.sharedWith(wordsOf(note), MAX_REASONS),
    viaOf: (note) => links.via(note).slice(0, MAX_REASONS),
  };
}
