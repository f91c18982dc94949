import { memoize, type Test } from "../../common/collections.ts";
import { fold } from "../../common/text.ts";
import { Anchors, blockIdIn } from "../graph/anchors.ts";
import type { Link } from "../markdown/facts.ts";
import type { Note } from "../vault/note.ts";
import { containsLine, rangeOf } from "./sections.ts";

/**
 * Returns a predicate for links with this subpath (the part after `#`), ignoring case. The heading or block does not
 * have to exist.
 */
export function hasSubpath(subpath: string): Test<Link> {
  const wanted = fold(subpath);
  return (link) => link.subpath !== null && fold(link.subpath) === wanted;
}

/**
 * Returns a predicate for links to `note` that point to the given block, or to the given section or anything in it.
 * Throws if the note has no such block or section.
 */
export function pointsToPart(note: Note, subpath: string): Test<Link> {
  const structure = note.structure();
  const lines = note.text().split("\n");
  const part = rangeOf(note, structure, lines, subpath);
  const anchors = new Anchors(structure, note.slugStyle);
  const wantedId = blockIdIn(subpath);

  const isWithin = memoize((other: string): boolean => {
    const id = blockIdIn(other);
    if (wantedId !== undefined) return id !== undefined && anchors.block(id) === anchors.block(wantedId);
    let line = id === undefined ? anchors.heading(other)?.line : anchors.block(id)?.line;
    // An explicit id may be on the line above its heading, so use the line of the heading.
    if (structure.ids.some((each) => each.id === other)) line = rangeOf(note, structure, lines, other).line;
    return line !== undefined && containsLine(part, line);
  });
  return (link) => link.subpath !== null && isWithin(link.subpath);
}
