// Counts the words of a text, lowercased and without accents. Text in scripts without spaces, such as Chinese, is split
// into overlapping pairs of characters. `word-codes.ts` describes the output, and `languages/search/words.ts` is the
// caller.
import { ALPHANUMERIC, allocate, byteAt, byteClass, isAt, isIn, skipUntil, wideCharacterAt } from "../bytes";
import { CLOSE_BRACKET, COLON, HASH, NEWLINE, OPEN_BRACKET, SPACE } from "../codes";
import { foldLetter } from "./letters";
import {
  BETWEEN_WORDS,
  BOOSTED,
  COUNT_SHIFT,
  IGNORED_MARK,
  IN_BOILERPLATE,
  LENGTH_MASK,
  UNSPACED,
  WORD_CONTEXT,
  WORD_HASH,
  WORD_INFO,
  WORD_TEXT,
} from "./word-codes";

const FIELD = 4;
const LOWER_CASE = 0x20;
/** Longer words are ignored, since they are usually hashes or encoded data. */
const MAX_WORD_BYTES = 96;
const MAX_COUNT = 1 << 21;
const MIN_BOILERPLATE_WORDS = 4;
const MAX_PHRASE_WORDS = 64;
const NOTABLE = byteClass("\n#:[]0-9A-Za-z\x80-\xff");
const HASH_FACTOR = <i32>0x9e3779b1;

/** The address of a hash table of pointers to word entries. The word list follows it in memory. */
let slots = 0;
let slotMask = 0;
let wordsLeft = 0;
/** The end of the word list. The word being read is built here, as a tentative new entry. */
let tail = 0;
let weight = 0;

/** The word entries of the current phrase. A phrase ends at a newline or a colon. */
const phrase = allocate(MAX_PHRASE_WORDS * FIELD);
let phraseLength = 0;
let phraseHash = 0;
/**
 * The number of the current phrase's words outside wikilinks. Only these count toward MIN_BOILERPLATE_WORDS, so that a
 * link with a long name is not mistaken for text from a template.
 */
let plainWords = 0;
let inLink = false;
let isBoilerplate = false;

function field(entry: i32, index: i32): i32 {
  return load<i32>(entry + index * FIELD);
}

function setField(entry: i32, index: i32, value: i32): void {
  store<i32>(entry + index * FIELD, value);
}

/**
 * Writes four bytes into the word being built. The address may be unaligned, and the kernel's JavaScript fallback
 * handles that only if the store declares an alignment of 1.
 */
function writeWordBytes(length: i32, bytes: i32): void {
  store<i32>(tail + WORD_TEXT * FIELD + length, bytes, 0, 1);
}

function mix(hash: i32, value: i32): i32 {
  const product = (hash ^ value) * HASH_FACTOR;
  return product ^ (product >>> 15);
}

function endPhrase(): void {
  const flags =
    (isBoilerplate || plainWords >= MIN_BOILERPLATE_WORDS ? IN_BOILERPLATE : 0) | (weight > 1 ? BOOSTED : 0);
  for (let index = 0; index < phraseLength; index++) {
    const entry = field(phrase, index);
    setField(entry, WORD_CONTEXT, field(entry, WORD_CONTEXT) + phraseHash);
    setField(entry, WORD_INFO, field(entry, WORD_INFO) | flags);
  }
  phraseLength = phraseHash = plainWords = 0;
  inLink = isBoilerplate = false;
}

/** Counts the word being built at `tail`, which is `length` bytes long. */
function count(length: i32): void {
  if (length === 0 || length > MAX_WORD_BYTES) return;
  writeWordBytes(length, 0);
  const fields = WORD_TEXT + ((length + FIELD - 1) >> 2);
  let hash = length * HASH_FACTOR;
  for (let index = WORD_TEXT; index < fields; index++) hash = mix(hash, field(tail, index));
  hash = mix(hash, 0);
  let slot = hash & slotMask;
  let entry = field(slots, slot);
  while (entry !== 0 && (field(entry, WORD_HASH) !== hash || field(entry, WORD_TEXT) !== field(tail, WORD_TEXT))) {
    slot = (slot + 1) & slotMask;
    entry = field(slots, slot);
  }
  if (entry === 0) {
    if (wordsLeft === 0) return;
    wordsLeft--;
    entry = tail;
    tail += fields * FIELD;
    setField(slots, slot, entry);
    setField(entry, WORD_HASH, hash);
    setField(entry, WORD_CONTEXT, 0);
    setField(entry, WORD_INFO, length & LENGTH_MASK);
  }
  const facts = field(entry, WORD_INFO);
  if (facts >> COUNT_SHIFT < MAX_COUNT) setField(entry, WORD_INFO, facts + (weight << COUNT_SHIFT));
  setField(phrase, phraseLength++, entry);
  phraseHash = mix(phraseHash, hash);
  if (!inLink) plainWords++;
  if (phraseLength === MAX_PHRASE_WORDS) endPhrase();
}

/** Appends a letter, packed as `foldLetter` returns it, to the word being built. Returns the word's new length. */
function appendLetter(length: i32, letter: i32): i32 {
  if (length > MAX_WORD_BYTES) return length;
  writeWordBytes(length, letter);
  return length + FIELD - (clz(letter) >> 3);
}

function isUnspaced(letter: i32): bool {
  return (letter & -UNSPACED) === UNSPACED;
}

/**
 * Returns the byte length of the UTF-8 character at `at`, which is the number of leading 1 bits in a non-ASCII lead
 * byte.
 */
function widthAt(at: i32): i32 {
  return max(1, clz(~(byteAt(at) << 24)));
}

/** Caches `foldLetter` results by code point, for characters of up to three bytes. */
const letters = allocate(FIELD << 16);

function letterAt(at: i32): i32 {
  const lead = byteAt(at);
  if (lead < 0x80) return isIn(ALPHANUMERIC, lead) ? lead | LOWER_CASE : BETWEEN_WORDS;
  const character = wideCharacterAt(at);
  if (character === 0) return foldLetter(at, at + widthAt(at));
  if (field(letters, character) === 0) setField(letters, character, foldLetter(at, at + widthAt(at)));
  return field(letters, character);
}

function readBigrams(start: i32, end: i32): i32 {
  let previous = letterAt(start) - UNSPACED;
  let isAlone = true;
  let at = start + widthAt(start);
  for (; at < end; at += widthAt(at)) {
    const letter = letterAt(at);
    if (letter === IGNORED_MARK) continue;
    if (!isUnspaced(letter)) break;
    count(appendLetter(appendLetter(0, previous), letter - UNSPACED));
    previous = letter - UNSPACED;
    isAlone = false;
  }
  if (isAlone) count(appendLetter(0, previous));
  return at;
}

/** Reads the word at `start`, or skips one character if no word starts there. Returns the position to continue from. */
function readWord(start: i32, end: i32): i32 {
  const wordText = tail + WORD_TEXT * FIELD;
  let length = 0;
  let at = start;
  while (at < end) {
    const byte = byteAt(at);
    if (isIn(ALPHANUMERIC, byte)) {
      if (length <= MAX_WORD_BYTES) store<u8>(wordText + length++, byte | LOWER_CASE);
      at++;
      continue;
    }
    if (byte < 0x80) break;
    const letter = letterAt(at);
    if (letter === BETWEEN_WORDS || isUnspaced(letter)) {
      if (at > start) break;
      return letter === BETWEEN_WORDS ? at + widthAt(at) : readBigrams(at, end);
    }
    if (letter !== IGNORED_MARK) length = appendLetter(length, letter);
    at += widthAt(at);
  }
  count(length);
  return at;
}

function readMark(at: i32): void {
  const mark = byteAt(at);
  const next = byteAt(at + 1);
  if (mark === NEWLINE) endPhrase();
  else if (mark === COLON) {
    isBoilerplate = true;
    endPhrase();
  } else if (next === mark && mark !== HASH) inLink = mark === OPEN_BRACKET;
  // Matches the `# ` of a heading or the `[x] ` of a task.
  else if (next === SPACE && (mark === HASH ? phraseLength === 0 : byteAt(at - 2) === OPEN_BRACKET)) {
    if (mark === CLOSE_BRACKET) endPhrase();
    isBoilerplate = true;
  }
}

/**
 * Starts a new word list in the free memory at `place`, and returns its address. `slotCount` must be a power of two.
 */
export function beginWords(place: i32, slotCount: i32): i32 {
  slots = (place + FIELD - 1) & -FIELD;
  slotMask = slotCount - 1;
  wordsLeft = slotCount >> 1;
  memory.fill(slots, 0, slotCount * FIELD);
  tail = slots + slotCount * FIELD;
  return tail;
}

/** Adds the text's words to the list, counting each occurrence `times` times. Returns the end of the list. */
export function addWords(start: i32, end: i32, times: i32): i32 {
  weight = times;
  for (let at = start; at < end; ) {
    if (!isAt(NOTABLE, at)) at = isAt(NOTABLE, at + 1) ? at + 1 : skipUntil(NOTABLE, at + 1, end);
    else if (isAt(ALPHANUMERIC, at) || byteAt(at) >= 0x80) at = readWord(at, end);
    else readMark(at++);
  }
  endPhrase();
  return tail;
}
