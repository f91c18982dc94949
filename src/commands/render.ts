import { plainAnswer } from "../answers/answer.ts";
import { command } from "../cli/command.ts";
import { shaping } from "../cli/common-flags.ts";
import type { Presenter } from "../cli/presenter.ts";
import { printPieces, stdout } from "../cli/streams.ts";
import type { ExportProblem } from "../common/render-shape.ts";
import { safeLines } from "../output/safe-text.ts";
import { oneOf, toggle } from "../questions/options.ts";
import render, { recordOfRendered } from "../questions/render.ts";
import type { RenderedNote } from "../render/rendered-note.ts";
import type { Inquiry } from "../select/inquiry.ts";

const FORMATS = ["md", "text", "html", "json", "jsonl", "yaml"];
const PIPED_WIDTH = 80;
/** Formatting takes seconds for each million characters, which nobody reads on a terminal. */
const MAX_FORMATTED_LENGTH = 1_000_000;
const { json, color } = shaping();

const STRICT = toggle("Exit with 1 if anything could not be rendered");

/** Gives the exit status. */
export function warnOf(inquiry: Inquiry, problems: ExportProblem[], isStrict = false): number {
  for (const { path, line, message } of problems) inquiry.hint(`${path}${line === null ? "" : `:${line}`}: ${message}`);
  return isStrict && problems.length > 0 ? 1 : 0;
}

async function print(rendered: RenderedNote, presenter: Presenter): Promise<void> {
  const isForReading = stdout.terminal && rendered.draft.text.length <= MAX_FORMATTED_LENGTH;
  const format = presenter.format === "table" ? (isForReading ? "text" : "md") : presenter.format;
  if (format === "text") {
    const { terminalLines } = await import("../render/terminal/view.ts");
    const screen = presenter.screen();
    presenter.print(terminalLines(await rendered.view(), stdout.terminal ? screen : { ...screen, width: PIPED_WIDTH }));
  } else if (format === "md" || format === "html") {
    const text = await (format === "md" ? rendered.markdown() : rendered.page());
    printPieces([stdout.terminal ? safeLines(text.replaceAll("\r\n", "\n")) : text]);
  } else {
    const record = await recordOfRendered(rendered);
    await presenter.show({ answer: plainAnswer([record], []), noun: "note", columns: [], document: () => record });
  }
}

export default command(render, {
  options: { strict: STRICT },
  shaping: { format: oneOf("name", "md, text (as on a terminal), html, json, …", FORMATS), json, color },
  examples: ["render Dashboard", "render 'Tomatoes#Care' --links text", "render Garden --format html"],
  async run({ inquiry, argument, presenter }, { links = "wiki", strict, noScripts }) {
    inquiry.runsScripts = !noScripts;
    const { withRendered } = await import("../render/rendered-note.ts");
    const show = (asked: Inquiry): Promise<number> =>
      withRendered(asked, argument, links, async (rendered) => {
        await print(rendered, presenter);
        const { original, problems } = rendered.draft;
        return warnOf(
          inquiry,
          problems.map((problem) => ({ path: original.note.path, ...problem })),
          strict,
        );
      });
    return presenter.format === "html"
      ? (await import("../render/redactors.ts")).asPageSees(inquiry, show)
      : show(inquiry);
  },
});
