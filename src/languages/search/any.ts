import { countBefore } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { fold, isAscii } from "../../common/text.ts";
import type { Heading } from "../../core/markdown/facts.ts";
import { proseOf } from "../../core/markdown/prose.ts";
import { scanOutline } from "../../core/markdown/scan.ts";
import type { Note } from "../../core/vault/note.ts";
import { saturated } from "./bm25.ts";
import { claimToName, type Found, nameForm, ranked } from "./hits.ts";
import { eachLine } from "./lines.ts";
import { NO_STEM, Stems } from "./stems.ts";
import type { Term } from "./syntax.ts";
import { countAt, entriesOf, nextWord, spellingAt, type WordList, wordsIn, wordsOf } from "./words.ts";

/** The number of words in all, and the count of each stem of the question. There are no counts if no stem occurs. */
function count(stems: Stems, words: WordList): { length: number; counts: number[] | undefined } {
  let length = 0;
  let counts: number[] | undefined;
  for (let at = 0; at < words.length; at = nextWord(words, at)) {
    const times = countAt(words, at);
    length += times;
    const index = stems.indexAt(words, at);
    if (index === NO_STEM) continue;
    counts ??= stems.stems.map(() => 0);
    counts[index] = (counts[index] ?? 0) + times;
  }
  return { length, counts };
}

/** BM25's weight of a word that so many of the notes have, in the form that is never below zero. */
const rarity = (holders: number, notes: number): number => Math.log(1 + (notes - holders + 0.5) / (holders + 0.5));

const relevanceOf = (counts: number[], weights: number[], length: number): number =>
  weights.reduce((sum, weight, index) => sum + weight * saturated(counts[index] ?? 0, length), 0);

/** A log may have millions of matching lines, and one of the first answers about as well as any. */
const MAX_WEIGHED_LINES = 10_000;

/** The counts of the stems in each line that has one, and the headings among and above those lines. */
function matchingLines(note: Note, stems: Stems): { countsByLine: Map<number, number[]>; headings: Heading[] } {
  const keyLengths = new Map(
    note.frontmatterLines().map(({ line, text, value }) => [line, text.length - value.length]),
  );
  const source = note.source();
  const prose = proseOf(source);
  const countsByLine = new Map<number, number[]>();
  let [line, end] = [0, 0];
  for (const text of eachLine(prose)) {
    line++;
    end += text.length + 1;
    const counts = text === "" ? undefined : count(stems, wordsIn(text.slice(keyLengths.get(line)))).counts;
    if (counts) countsByLine.set(line, counts);
    if (countsByLine.size < MAX_WEIGHED_LINES || line < source.bodyLine) continue;
    // The prose has the same length in bytes as the note, so this cuts the note after the same line.
    const bytes = source.bytes.subarray(0, Buffer.byteLength(prose.slice(0, end)));
    return { countsByLine, headings: scanOutline({ ...source, bytes }).headings };
  }
  return { countsByLine, headings: note.outline.headings };
}

/**
 * The line with the most of the question in its prose, and one of the properties only if the body has none. The words of
 * a heading also count for the matching lines under it, which say more than it does.
 */
function bestLine(note: Note, stems: Stems, weights: number[]): number[] {
  const { countsByLine, headings } = matchingLines(note, stems);
  const { bodyLine } = note.source();
  const best = { line: 0, relevance: 0 };
  for (const [line, counts] of countsByLine) {
    const headingLine = headings[countBefore(headings, (heading) => heading.line <= line) - 1]?.line ?? line;
    const inHeading = headingLine === line ? undefined : countsByLine.get(headingLine);
    const inAll = counts.map((times, index) => times + (inHeading?.[index] ?? 0));
    const relevance = relevanceOf(inAll, weights, 1);
    const isFirstOfBody = line >= bodyLine && best.line < bodyLine;
    if (isFirstOfBody || relevance > best.relevance) Object.assign(best, { line, relevance });
  }
  return best.line === 0 ? [] : [best.line];
}

/** The words of a line, as they are written there, that have one of the stems. */
function termsIn(text: string, stems: Stems): Term[] {
  const written = [...new Set(text.match(/[\p{L}\p{M}\p{N}]+/gu))].flatMap((run) => {
    const words = wordsIn(run);
    const entries = entriesOf(words);
    const wanted = entries.filter((at) => stems.indexAt(words, at) !== NO_STEM);
    // Text without spaces is one run of many words.
    return entries.length > 1 ? wanted.map((at) => spellingAt(words, at)) : wanted.map(() => run);
  });
  return written.map((word) => ({ type: "text", text: fold(word), matchCase: false, quoted: false }));
}

/** Without accents or the mark that ends a question, since `--any` forgives both. */
function looseName(text: string): string {
  const form = nameForm(text).replace(/ ?[?？]$/, "");
  return isAscii(form) ? form : form.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** Ranks the chosen notes that have any word of a question, by BM25. */
export function searchAny(notes: Note[], isChosen: (note: Note) => boolean, question: string): Found {
  if (question.trim() === "") throw usageError("The search query is empty.");
  const stems = new Stems(question);
  const holders = stems.stems.map(() => 0);
  const matches: { note: Note; length: number; counts: number[] }[] = [];
  let [chosen, allWords] = [0, 0];
  for (const note of notes) {
    if (!isChosen(note)) continue;
    const { length, counts } = count(stems, wordsOf(note));
    chosen++;
    allWords += length;
    if (!counts) continue;
    matches.push({ note, length, counts });
    counts.forEach((times, index) => {
      if (times > 0) holders[index] = (holders[index] ?? 0) + 1;
    });
  }
  const weights = holders.map((each, index) => rarity(each, chosen) * (stems.repeats[index] ?? 1));
  const name = looseName(question);
  const scored = matches.map(({ note, length, counts }) => ({
    note,
    relevance: relevanceOf(counts, weights, (length * chosen) / allWords),
    claim: counts.includes(0) ? 0 : claimToName(note, (text) => looseName(text) === name),
  }));
  return {
    hits: ranked(scored),
    linesOf: (note) => bestLine(note, stems, weights),
    isWantedIn: (text) => count(stems, wordsIn(text)).counts !== undefined,
    termsIn: (text) => termsIn(text, stems),
  };
}
