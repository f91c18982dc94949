// A template can put one faulty query into hundreds of notes, so an export prints each cause once.
import { groupBy, sum } from "../common/collections.ts";
import { fileNameOf, withoutNoteExtension } from "../common/paths.ts";
import { countOf } from "../common/text.ts";

const NOTE_AND_LINE = /^(.+?):\d+: /;

/**
 * Patterns for the parts of a message that give a location or a count. Without those parts, messages with the same
 * cause are equal.
 */
const PLACES = [
  NOTE_AND_LINE,
  /(?<=^|\. )(?:[iI]n .+?:\d+: )+/g,
  / \(in the block at .+:\d+\)$/,
  /^[\d,]+ values? (?=failed and became null)|(?<=became null; first: ).+?: /g,
];

const causeIn = (message: string): string => PLACES.reduce((rest, place) => rest.replace(place, ""), message);

/**
 * Returns a message's cause, with the name of the failing note masked. Notes made from one template often put their own
 * name in a query, such as `FROM "Films/Dune"`, and their errors should count as one cause.
 */
function causeInAnyNote(message: string): string {
  const name = withoutNoteExtension(fileNameOf(NOTE_AND_LINE.exec(message)?.[1] ?? ""));
  return causeIn(message).replace(/"[^"]*"/g, (quoted) => (name === "" ? quoted : quoted.replace(name, "\0")));
}

/** Keeps the first of the `path:line: cause` messages that share a cause, and counts them. */
export function oncePerCause(messages: string[]): string[] {
  const identical = groupBy(messages, causeIn).values();
  return [...groupBy(identical, ([first = ""]) => causeInAnyNote(first)).values()].map((groups) => {
    const [first = "", count] = [groups[0]?.[0], sum(groups.map(({ length }) => length))];
    return count === 1 ? first : `${first} (${countOf(count, "place")} in all)`;
  });
}
