import { command } from "../cli/command.ts";
import { stdout } from "../cli/streams.ts";
import { usageError } from "../common/errors.ts";
import exportNotes from "../questions/export.ts";
import { STRICT, warnOf } from "./render.ts";

export default command(exportNotes, {
  options: { strict: STRICT },
  shaping: {},
  examples: ["export --links markdown", "export --format html --exclude Journal"],
  async run({ inquiry }, options) {
    if (stdout.terminal)
      throw usageError(
        "An archive is not printed on a terminal. Unpack it: mkdir site && vori export | tar -x -C site",
      );
    const archive = await exportNotes.ask(inquiry, options, "");
    for await (const { buffer, byteOffset, length } of archive) stdout.add(Buffer.from(buffer, byteOffset, length));
    stdout.flush();
    return warnOf(inquiry, archive.problems, options.strict);
  },
});
