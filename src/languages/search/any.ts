import { countBefore } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { fold, isAscii } from "../../common/text.ts";
import type { Heading } from "../../core/markdown/facts.ts";
import { proseOf } from "../../core/markdown/prose.ts";
import { scanOutline } from "../../core/markdown/scan.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import { saturated } from "./bm25.ts";
import { type Found, nameMatchRank, normalizeName, ranked } from "./hits.ts";
import { eachLine } from "./lines.ts";
import { NO_STEM, Stems } from "./stems.ts";
import type { Term } from "./syntax.ts";
import { countAt, entriesOf, nextWord, readWords, type WordList, wordAt, wordsIn, wordsOf } from "./words.ts";

/** Returns the total number of words and the count of each query stem. `counts` is undefined if no stem occurs. */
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

/** BM25's inverse document frequency, in the variant that is never negative. */
const rarity = (noteCount: number, notes: number): number =>
  Math.log(1 + (notes - noteCount + 0.5) / (noteCount + 0.5));

const relevanceOf = (counts: number[], weights: number[], length: number): number =>
  weights.reduce((sum, weight, index) => sum + weight * saturated(counts[index] ?? 0, length), 0);

/** Limits the lines scored in one note. A log may have millions of matching lines, and an early one is good enough. */
const MAX_WEIGHED_LINES = 10_000;

/** Returns the stem counts for each matching line, and the note's headings at least up to the last such line. */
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
    // The prose has the same byte offsets as the note, so this truncates the note after the current line.
    const bytes = source.bytes.subarray(0, Buffer.byteLength(prose.slice(0, end)));
    return { countsByLine, headings: scanOutline({ ...source, bytes }).headings };
  }
  return { countsByLine, headings: note.outline.headings };
}

/**
 * Returns the line that best matches the query, using a frontmatter line only if no body line matches. A heading's
 * words also count for the matching lines under it, which are more informative than the heading.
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

/** Returns the words of a line that match a query stem, in their unstemmed form, for highlighting. */
function termsIn(text: string, stems: Stems): Term[] {
  const written = [...new Set(text.match(/[\p{L}\p{M}\p{N}]+/gu))].flatMap((run) => {
    const words = wordsIn(run);
    const entries = entriesOf(words);
    const wanted = entries.filter((at) => stems.indexAt(words, at) !== NO_STEM);
    // In a script without spaces, such as Chinese, one run of letters contains many words.
    return entries.length > 1 ? wanted.map((at) => wordAt(words, at)) : wanted.map(() => run);
  });
  return written.map((word) => ({ type: "text", text: fold(word), matchCase: false, quoted: false }));
}

/** Normalizes a name for `--any`, which ignores accents and a trailing question mark. */
function looseName(text: string): string {
  const form = normalizeName(text).replace(/ ?[?？]$/, "");
  return isAscii(form) ? form : form.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** Finds the selected notes that contain any word of the question, and ranks them by BM25. */
export function searchAny({ notes, options }: Vault, isChosen: (note: Note) => boolean, question: string): Found {
  if (question.trim() === "") throw usageError("The search query is empty.");
  const stems = new Stems(question);
  // Cache the word lists only in a long-running process, where later searches can reuse them.
  const listOf = options.isLive ? wordsOf : readWords;
  const noteCounts = stems.stems.map(() => 0);
  const matches: { note: Note; length: number; counts: number[] }[] = [];
  let [chosen, allWords] = [0, 0];
  for (const note of notes) {
    if (!isChosen(note)) continue;
    const { length, counts } = count(stems, listOf(note));
    chosen++;
    allWords += length;
    if (!counts) continue;
    matches.push({ note, length, counts });
    counts.forEach((times, index) => {
      if (times > 0) noteCounts[index] = (noteCounts[index] ?? 0) + 1;
    });
  }
  const weights = noteCounts.map((each, index) => rarity(each, chosen) * (stems.repeats[index] ?? 1));
  const name = looseName(question);
  const scored = matches.map(({ note, length, counts }) => ({
    note,
    relevance: relevanceOf(counts, weights, (length * chosen) / allWords),
    nameRank: counts.includes(0) ? 0 : nameMatchRank(note, (text) => looseName(text) === name),
  }));
  return {
    hits: ranked(scored),
    linesOf: (note) => bestLine(note, stems, weights),
    isWantedIn: (text) => count(stems, wordsIn(text)).counts !== undefined,
    termsIn: (text) => termsIn(text, stems),
  };
}
