import { append, countBefore } from "../../common/collections.ts";
import { fileNameOf } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import { RowSet } from "./row-set.ts";

/** An index that finds rows by key or key range, using binary search. A row may have any number of keys. */
export class SortedIndex<Key> {
  private readonly rowCount: number;
  private readonly keys: Key[];
  private readonly positions: Int32Array;

  constructor(
    keysOfRows: Key[][],
    private readonly compare: (a: Key, b: Key) => number,
  ) {
    const entries = keysOfRows.flatMap((keys, position) => keys.map((key) => ({ key, position })));
    entries.sort((a, b) => compare(a.key, b.key));
    this.rowCount = keysOfRows.length;
    this.keys = entries.map(({ key }) => key);
    this.positions = Int32Array.from(entries, ({ position }) => position);
  }

  /**
   * Returns the rows with a key between `low` and `high`, inclusive. An undefined bound means no limit on that side.
   */
  between(low: Key | undefined, high: Key | undefined, found = new RowSet(this.rowCount)): RowSet {
    const { keys, compare } = this;
    const start = low === undefined ? 0 : countBefore(keys, (key) => compare(key, low) < 0);
    const end = high === undefined ? keys.length : countBefore(keys, (key) => compare(key, high) <= 0);
    for (let entry = start; entry < end; entry++) found.add(this.positions[entry] ?? 0);
    return found;
  }

  withAny(keys: Key[]): RowSet {
    return keys.reduce((found, key) => this.between(key, key, found), new RowSet(this.rowCount));
  }
}

export const ascending = <Key extends number | string>(a: Key, b: Key): number => (a < b ? -1 : Number(a > b));

/**
 * Texts are indexed by their substrings of this length (n-grams). Five is enough to distinguish most dates, as in
 * `03-14`.
 */
const NGRAM_LENGTH = 5;
/**
 * The n-gram index is built only after this many searches, because building it costs about as much as that many linear
 * scans.
 */
const SEARCHES_BEFORE_INDEXING = 100;

function ngramsOf(text: string): Set<string> {
  const ngrams = new Set<string>();
  for (let end = NGRAM_LENGTH; end <= text.length; end++) ngrams.add(text.slice(end - NGRAM_LENGTH, end));
  return ngrams;
}

/** An index for substring search. It checks only the rows that contain the search string's rarest n-gram. */
export class TextIndex {
  private searches = 0;
  private readonly rowsByNgram = new Map<string, number[]>();

  constructor(private readonly texts: string[]) {}

  containing(wanted: string): RowSet {
    const { texts, rowsByNgram } = this;
    if (wanted.length < NGRAM_LENGTH || ++this.searches < SEARCHES_BEFORE_INDEXING)
      return RowSet.where(texts, (text) => text.includes(wanted));
    if (this.searches === SEARCHES_BEFORE_INDEXING)
      for (const [position, text] of texts.entries())
        for (const ngram of ngramsOf(text)) append(rowsByNgram, ngram, position);
    const lists = Array.from(ngramsOf(wanted), (ngram) => rowsByNgram.get(ngram) ?? []);
    const rarest = lists.reduce((best, list) => (list.length < best.length ? list : best));
    const found = new RowSet(texts.length);
    for (const position of rarest) if (texts[position]?.includes(wanted)) found.add(position);
    return found;
  }
}

/**
 * Returns a file name in lowercase, without its folder or Markdown extension. It serves as an index key for links,
 * because a link and its target have the same name wherever the link is written.
 */
export const linkName = (path: string): string => fold(fileNameOf(path)).replace(/(?:\.(?:mdx?|markdown))+$/, "");
