import type { Invocation } from "../cli/call.ts";
import { command } from "../cli/command.ts";
import { progressLine } from "../cli/messages.ts";
import { pathIn } from "../cli/places.ts";
import { stderr, stdout } from "../cli/streams.ts";
import { usageError } from "../common/errors.ts";
import type { ExportProblem } from "../common/render-shape.ts";
import { countOf } from "../common/text.ts";
import { tryStat } from "../core/vault/system.ts";
import { defaultVault } from "../core/vault/vault.ts";
import { oncePerCause } from "../export/causes.ts";
import exportNotes from "../questions/export.ts";
import { problemLine } from "./render.ts";

/**
 * Rejects `--exclude Private Journal` and an unquoted `--exclude Private/*`, where the later words would become the
 * only notes exported. A following word that is the vault containing the excluded path is allowed.
 */
function refuseSecondExclusion({ followers, given }: Invocation): void {
  const vault = typeof given.vault === "string" ? given.vault : defaultVault();
  for (const { option, value, word } of followers) {
    const exists = tryStat(value) !== undefined || pathIn(vault, value) !== undefined;
    if (option === "exclude" && exists && pathIn(word, value) === undefined)
      throw usageError(
        `Nothing was exported: "${word}" follows --exclude "${value}", and would go in instead of staying out.\nGive --exclude once for each path, and put a glob in quotes. What is to go in stands before the flags.`,
      );
  }
}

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
    refuseSecondExclusion(call.invocation);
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
