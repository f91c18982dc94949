import type { Answer } from "../answers/answer.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import { noteAnswer, noteFacts } from "../answers/note-object.ts";
import { usageError } from "../common/errors.ts";
import { getOwn, type Json } from "../common/json.ts";
import { formatOption } from "../common/option-names.ts";
import type { RelatedNote } from "../common/related-shape.ts";
import { findNote } from "../core/select/find.ts";
import { GivenText } from "../languages/search/given-text.ts";
import type { Hit } from "../languages/search/hits.ts";
import { relatedTo } from "../languages/search/related.ts";
import { LIST_OPTIONS, NOTE_ARGUMENT } from "./common-options.ts";
import { question } from "./definition.ts";
import { text, toggle } from "./options.ts";

const DEFAULT_ROWS = 10;

export default question({
  summary: "The notes most like a note, and why",
  defaultLimit: DEFAULT_ROWS,
  about:
    "Lists the notes most like a note that it does not yet link with, best first, each with the telling words that they share and the notes that both link to or from. With `like`, it does so for a text that is no note yet. It goes by words and links, not by meaning.",
  argument: { ...NOTE_ARGUMENT, unless: ["like"] },
  columns: ["path", "title", "score", "words", "via"],
  options: {
    like: text("text", "A text in place of the note", { readsStdin: true }),
    linked: toggle("Also the notes that it already links with"),
    ...LIST_OPTIONS,
    limit: { ...LIST_OPTIONS.limit, description: `At most n rows (default ${DEFAULT_ROWS})` },
  },
  async ask(context, options, argument) {
    const { graph } = context;
    const { like, linked = false } = options;
    if (like !== undefined && argument !== "") throw usageError(`Give a note or ${formatOption("like")}, not both.`);
    if (like?.trim() === "") throw usageError(`The text of ${formatOption("like")} is empty.`);
    const subject = like === undefined ? findNote(context, argument) : new GivenText(like);
    const related = relatedTo(graph, subject, (await chooser(context, options)).file, linked);
    if (!hasConditions(options))
      context.notices.ifEmpty(() =>
        linked || relatedTo(graph, subject, () => true, true).hits.length === 0
          ? "No note shares a telling word or a link with it. Boilerplate, comments and web addresses do not count."
          : `It already links with the notes that are like it; ${formatOption("linked")} lists those too.`,
      );
    const own = {
      score: ({ score }: Hit) => score,
      words: ({ note }: Hit) => related.wordsOf(note),
      via: ({ note }: Hit) => related.viaOf(note).map(({ path }) => path),
    };
    const reasonsOf = (hit: Hit) => ({ score: hit.score, words: own.words(hit), via: own.via(hit) });
    const restOf = (hit: Hit): Omit<RelatedNote, "body"> => ({ ...noteFacts(hit.note, graph), ...reasonsOf(hit) });
    const notes = noteAnswer(context, []);
    const answer: Answer<Hit, RelatedNote> = {
      // Limit before `--sort` applies. Otherwise sorting would pick among all notes that share a single word.
      rows: related.hits.slice(0, options.limit ?? DEFAULT_ROWS),
      keys: [...notes.keys, ...Object.keys(own)],
      cell: (hit, key) => getOwn<(hit: Hit) => Json>(own, key)?.(hit) ?? notes.cell(hit.note, key),
      record: (hit) => ({ ...restOf(hit), body: hit.note.trimmedBody().toString() }),
      brief: (hit) => ({ path: hit.note.path, title: hit.note.title, ...reasonsOf(hit) }),
      fileOf: ({ note }) => note,
    };
    return answer;
  },
});
