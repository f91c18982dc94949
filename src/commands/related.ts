import { command } from "../cli/command.ts";
import { relatedNotes } from "../output/views/related.ts";
import related from "../questions/related.ts";

export default command(related, {
  examples: ["related Basil", "related Basil --linked --limit 3", "related --like 'Slugs ate the young lettuce'"],
  async run({ context, argument, presenter }, options) {
    const answer = await related.ask(context, options, argument);
    return presenter.show({
      answer,
      noun: "note",
      columns: ["path", "title", "score", "words", "via"],
      terminal: (hits, screen) => relatedNotes(hits.map(answer.record), screen),
    });
  },
});
