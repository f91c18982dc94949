// The inline scripts of a note, for `check` and `export`, which look at them without rendering the note.
import { cached, rememberingWeakly } from "../../common/collections.ts";
import { isInside } from "../../common/edits.ts";
import { scanSpans } from "../../markdown/spans.ts";
import type { Note } from "../../vault/note.ts";

interface InlineScript {
  line: number;
  /** What follows the prefix. */
  content: string;
}

const knownIn = rememberingWeakly((_: Note) => new Map<string, InlineScript[]>());

function scriptsAfter(prefix: string, note: Note): InlineScript[] {
  const source = note.source();
  if (!source.bytes.includes(prefix)) return [];
  const { code, comments } = scanSpans(source);
  return code.flatMap(({ code: written, start, line }) => {
    const text = written.trim();
    const isScript = text.startsWith(prefix) && text !== prefix && !isInside(comments, start);
    return isScript ? { line, content: text.slice(prefix.length) } : [];
  });
}

/** `prefix` is what they begin with in the note's vault, if it has such scripts. */
export const inlineScriptsOf = (note: Note, prefix: string | undefined): InlineScript[] =>
  prefix === undefined ? [] : cached(knownIn(note), prefix, () => scriptsAfter(prefix, note));
