import { command } from "../cli/command.ts";
import { progressLine } from "../cli/messages.ts";
import { stderr, stdout } from "../cli/streams.ts";
import { usageError } from "../common/errors.ts";
import { countOf } from "../common/text.ts";
import exportNotes from "../questions/export.ts";
import { warnOf } from "./render.ts";

export default command(exportNotes, {
  shaping: {},
  examples: ["export --links markdown", "export --format html --exclude Journal"],
  async run(call, options) {
    if (stdout.terminal)
      throw usageError(
        "An archive is not printed on a terminal. Unpack it: mkdir site && vori export | tar -xf - -C site",
      );
    const { inquiry } = call;
    const archive = await exportNotes.ask(inquiry, options, "");
    const { counts } = archive;
    // The archive never reaches the screen, so the progress line may stay while it is written.
    inquiry.vault.reader.onRead = stdout.beforeWrite = undefined;
    const showProgress = progressLine(() =>
      counts.notes < counts.notesChosen
        ? `exporting notes… ${counts.notes} of ${counts.notesChosen}`
        : `exporting attachments… ${counts.attachments}`,
    );
    for await (const { buffer, byteOffset, length } of archive) {
      stdout.add(Buffer.from(buffer, byteOffset, length));
      showProgress();
    }
    stdout.flush();
    // Last, so that a long list of queries that failed does not push them off the screen.
    call.closingLines = archive.warnings;
    if (stderr.terminal)
      call.closingLines.push(
        `Exported ${countOf(counts.notes, "note")} and ${countOf(counts.attachments, "attachment")}; left out ${countOf(counts.notesLeftOut, "note")}.`,
      );
    return warnOf(inquiry, archive.problems, options.strict);
  },
});
