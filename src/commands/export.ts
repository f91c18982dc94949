import { command } from "../cli/command.ts";
import { progressLine } from "../cli/messages.ts";
import { refuseSecondExclusion } from "../cli/second-exclusion.ts";
import { stderr, stdout } from "../cli/streams.ts";
import { usageError } from "../common/errors.ts";
import type { ExportProblem } from "../common/render-shape.ts";
import { countOf } from "../common/text.ts";
import { oncePerCause } from "../export/causes.ts";
import exportNotes from "../questions/export.ts";
import { problemLine } from "./render.ts";

/** Marks the problems, which fail `--strict`, so that they stand apart from the hints. */
const failureLines = (problems: ExportProblem[]): string[] =>
  oncePerCause(problems.map(problemLine)).map((line) => `failed: ${line}`);

export default command(exportNotes, {
  outputFlags: {},
  examples: ["export --links markdown", "export --format html --exclude Journal"],
  async run(call, options) {
    if (stdout.terminal)
      throw usageError(
        "An archive is not printed on a terminal. Unpack it: mkdir site && vori export | tar -xf - -C site",
      );
    refuseSecondExclusion(call.invocation, "Nothing was exported");
    const { context } = call;
    const archive = await exportNotes.ask(context, options, "");
    const { counts } = archive;
    // The archive never goes to the terminal, so the progress line can stay visible while it is written.
    context.vault.reader.onRead = stdout.beforeWrite = undefined;
    const showProgress = progressLine(() =>
      counts.notes < counts.notesChosen
        ? `exporting notes… ${counts.notes} of ${counts.notesChosen}`
        : `exporting attachments… ${counts.attachments}`,
    );
    for await (const { buffer, byteOffset, length } of archive) {
      stdout.add(Buffer.from(buffer, byteOffset, length));
      if (!options.quiet) showProgress();
    }
    stdout.flush();
    // Print warnings last, so that a long list of failed queries does not scroll them away.
    call.closingLines = [
      ...oncePerCause(context.notices.takeHints()),
      ...failureLines(archive.problems),
      ...archive.warnings,
    ];
    if (stderr.terminal)
      call.closingLines.push(
        `Exported ${countOf(counts.notes, "note")} and ${countOf(counts.attachments, "attachment")}; left out ${countOf(counts.notesLeftOut, "note")}.`,
      );
    return options.strict && archive.problems.length > 0 ? 1 : 0;
  },
});
