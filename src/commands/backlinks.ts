import { CHOOSING, NOTE_ARGUMENT, shaping } from "../cli/common-flags.ts";
import { type Command, toggle } from "../cli/command.ts";
import { matchedLines, textMarker } from "../output/views/lines.ts";
import { askBacklinks } from "../questions/links.ts";

export default {
  argument: { ...NOTE_ARGUMENT, description: "A note, an attachment, or a note not yet written" },
  flags: { mentions: toggle("Unlinked uses of its name or an alias"), ...CHOOSING, ...shaping() },
  examples: ["backlinks Compost", "backlinks Compost --mentions"],
  async run({ args, inquiry, argument, choice, presenter }) {
    const mentions = args.has("mentions");
    const { file, names, answer } = await askBacklinks(inquiry, argument, { ...choice, mentions });
    if (!file) inquiry.hint(`"${argument}" is linked but not yet written.`);
    // A Markdown link spells spaces as `%20`.
    const spellings = names
      .flatMap((name) => [name, name.replaceAll(" ", "%20")])
      .map((name) => textMarker(name.normalize("NFC")));
    return presenter.show({
      answer,
      noun: "file",
      columns: [
        "path",
        { name: "line", value: ({ lines }) => lines[0]?.line ?? null },
        { name: "text", value: ({ lines }) => lines[0]?.text ?? null },
      ],
      document: (backlinks) => ({ target: argument, path: file?.path ?? null, backlinks }),
      terminal: (backlinks, screen) => matchedLines(backlinks, spellings, 5, screen),
    });
  },
} satisfies Command;
