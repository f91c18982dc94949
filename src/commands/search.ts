import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, toggle } from "../cli/command.ts";
import type { Term } from "../languages/search/syntax.ts";
import { matchedLines, textMarker } from "../output/views/lines.ts";
import { askSearch } from "../questions/search.ts";

const markerOf = (term: Term): RegExp =>
  term.type === "text" ? textMarker(term.text, term.matchCase) : new RegExp(term.pattern, `g${term.pattern.flags}`);

export default {
  argument: {
    name: "query",
    description: `Words, "a phrase", OR, -not, /regex/, tag:x, [key:value]`,
    mayStartWithDash: true,
  },
  flags: {
    literal: toggle("Search for the words as typed, with no syntax"),
    fuzzy: toggle("Forgive typos in names, aliases and headings"),
    ...CHOOSING,
    ...shaping(),
  },
  examples: [
    "search 'deep watering'",
    "search '(slugs OR aphids) -path:Journal'",
    "search '[status:growing] task-todo:stake'",
    "search tomatos --fuzzy",
  ],
  async run({ args, inquiry, argument, choice, presenter }) {
    const { answer, terms } = await askSearch(inquiry, argument, {
      ...choice,
      literal: args.has("literal"),
      fuzzy: args.has("fuzzy"),
    });
    return presenter.show({
      answer,
      noun: "note",
      columns: [
        "path",
        "title",
        "score",
        { name: "line", value: ({ matches }) => matches[0]?.line ?? null },
        { name: "text", value: ({ matches }) => matches[0]?.text ?? null },
      ],
      terminal: (hits, screen) =>
        matchedLines(
          hits.map(({ note, matches }) => ({ path: note.path, lines: matches })),
          terms.map(markerOf),
          3,
          screen,
        ),
    });
  },
} satisfies Command;
