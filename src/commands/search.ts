import { command } from "../cli/command.ts";
import type { Term } from "../languages/search/syntax.ts";
import { matchedLines, textMarker } from "../output/views/lines.ts";
import search from "../questions/search.ts";

const markerOf = (term: Term): RegExp =>
  term.type === "text" ? textMarker(term.text, term.matchCase) : new RegExp(term.pattern, `g${term.pattern.flags}`);

export default command(search, {
  examples: [
    "search 'deep watering'",
    "search '(slugs OR aphids) -path:Journal'",
    "search '[status:growing] task-todo:stake'",
    "search tomatos --fuzzy",
  ],
  async run({ inquiry, argument, presenter }, options) {
    const { terms, ...answer } = await search.ask(inquiry, options, argument);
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
});
