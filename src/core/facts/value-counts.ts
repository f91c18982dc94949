import { cached } from "../../common/collections.ts";
import { type Scalar, setOwn } from "../../common/json.ts";
import type { TagCount } from "../../common/overview-shape.ts";
import { compareText, fold, numberIn } from "../../common/text.ts";
import type { Note } from "../vault/note.ts";
import { caseVariants, forEachProperty, itemsAt, itemsOf, itemText, type PropertiesOf } from "./property-paths.ts";

export const BODY_TAGS = "#hashtags";
export const ALL_TAGS = "#tags";

export type ValueCount = {
  key: string;
  value: string;
  count: number;
};

/**
 * Counts the notes that use each value. Each entry remembers the last note counted, so that a value repeated in one
 * note counts once.
 */
type NoteCounter = Map<string, { value: string; count: number; note: Note | undefined }>;

const newCounter = (): NoteCounter => new Map();

function count(counter: NoteCounter, identity: string, value: string, note: Note): void {
  const entry = counter.get(identity);
  if (!entry) counter.set(identity, { value, count: 1, note });
  else if (entry.note !== note) {
    entry.count++;
    entry.note = note;
  }
}

const inOrder = (key: string, counter: NoteCounter): ValueCount[] =>
  Array.from(counter.values(), ({ value, count }) => ({ key, value, count })).sort(
    (a, b) => b.count - a.count || compareText(a.value, b.value),
  );

/** Counts the notes that use each property value and each tag. Sorted by key, then by descending count. */
export function countValues(notes: Note[], propertiesOf: PropertiesOf): ValueCount[] {
  const properties = new Map<string, NoteCounter>();
  const uses = new Map<string, number>();
  const bodyTags: NoteCounter = new Map();
  const allTags: NoteCounter = new Map();
  const countItems = (key: string, items: Scalar[], note: Note): void => {
    for (const text of items.map(itemText)) count(cached(properties, key, newCounter), text, text, note);
  };
  for (const note of notes) {
    forEachProperty(propertiesOf(note), (value, key) => {
      uses.set(key, (uses.get(key) ?? 0) + 1);
      countItems(key, itemsOf(value), note);
    });
    for (const tag of note.propertyTags) count(allTags, fold(tag), tag, note);
    for (const tag of note.hashtags) {
      count(bodyTags, fold(tag), tag, note);
      count(allTags, fold(tag), tag, note);
    }
  }
  for (const [commonest = "", ...others] of caseVariants(uses)) {
    for (const key of [commonest, ...others]) properties.delete(key);
    for (const note of notes) countItems(commonest, itemsAt(propertiesOf(note), commonest), note);
  }
  for (const [key, counter] of properties) recountNumerals(counter, notes, (note) => itemsAt(propertiesOf(note), key));
  const sorted = [...properties]
    .filter(([key]) => key !== BODY_TAGS && key !== ALL_TAGS)
    .sort(([a], [b]) => compareText(a, b));
  sorted.push([BODY_TAGS, bodyTags], [ALL_TAGS, allTags]);
  return sorted.flatMap(([key, counter]) => inOrder(key, counter));
}

/**
 * Corrects the counts of strings such as "1.0", so that they equal the number of notes that a filter finds: `--tag
 * v=1.0` matches both the string "1.0" and the number 1.
 */
function recountNumerals(counter: NoteCounter, notes: Note[], itemsIn: (note: Note) => Scalar[]): void {
  const twins = [...counter.values()].filter(({ value }) => {
    const number = numberIn(value);
    return number !== undefined && String(number) !== value && counter.has(String(number));
  });
  if (twins.length === 0) return;
  const holders = new Map<Scalar, Set<Note>>();
  for (const note of notes) for (const item of itemsIn(note)) cached(holders, item, () => new Set()).add(note);
  for (const entry of twins) {
    const asNumber = holders.get(Number(entry.value)) ?? new Set();
    entry.count = asNumber.size + [...(holders.get(entry.value) ?? [])].filter((note) => !asNumber.has(note)).length;
  }
}

/** Counts the notes that have each tag, commonest first. */
export function countTags(notes: Note[]): TagCount[] {
  const counter = newCounter();
  for (const note of notes)
    for (const tag of note.propertyTags.concat(note.hashtags)) count(counter, fold(tag), tag, note);
  return inOrder(ALL_TAGS, counter).map(({ value, count }) => ({ tag: value, count }));
}

const TOP_TAGS = 50;

/** Returns the number of distinct tags, and the most common tags with their counts. */
export function tagOutline(counts: ValueCount[]): { tagCount: number; topTags: Record<string, number> } {
  const tags = counts.filter(({ key }) => key === ALL_TAGS);
  const top = tags.slice(0, TOP_TAGS).map(({ value, count }) => [value, count]);
  return { tagCount: tags.length, topTags: Object.fromEntries(top) };
}

export function nestCounts(counts: ValueCount[]): Record<string, Record<string, number>> {
  const byKey = new Map<string, Record<string, number>>();
  for (const { key, value, count } of counts) {
    const ofKey = cached(byKey, key, () => ({}));
    setOwn(ofKey, value, count);
  }
  return Object.fromEntries([...byKey, ...[BODY_TAGS, ALL_TAGS].map((key) => [key, byKey.get(key) ?? {}])]);
}
