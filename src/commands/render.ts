import { plainAnswer } from "../answers/answer.ts";
import { command } from "../cli/command.ts";
import { outputFlags } from "../cli/common-flags.ts";
import type { Presenter } from "../cli/presenter.ts";
import { printPieces, stdout } from "../cli/streams.ts";
import type { ExportProblem } from "../common/render-shape.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { safeLines } from "../output/safe-text.ts";
import { oneOf, toggle } from "../questions/options.ts";
import render, { recordOfRendered } from "../questions/render.ts";
import type { Medium } from "../render/medium.ts";
import type { RenderedNote } from "../render/rendered-note.ts";

const FORMATS = ["md", "text", "html", "json", "jsonl", "yaml"];
const MEDIA = new Map<string, Medium>([
  ["text", "terminal"],
  ["html", "page"],
]);
const PIPED_WIDTH = 80;
const { json, color } = outputFlags();

const STRICT = toggle("Exit with 1 if anything could not be rendered");

export const problemLine = ({ path, line, message }: ExportProblem): string =>
  `${path}${line === null ? "" : `:${line}`}: ${message}`;

/** Reports render problems as warnings, and returns the exit status. */
function reportProblems(context: QueryContext, problems: ExportProblem[], isStrict = false): number {
  for (const problem of problems) context.notices.hint(problemLine(problem));
  return isStrict && problems.length > 0 ? 1 : 0;
}

async function print(rendered: RenderedNote, presenter: Presenter, format: string): Promise<void> {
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
  outputFlags: { format: oneOf("name", "md, text (as on a terminal), html, json, …", FORMATS), json, color },
  examples: ["render Dashboard", "render 'Tomatoes#Care' --links text", "render Garden --format html"],
  async run({ context: base, argument, presenter }, { links = "wiki", strict, noScripts }) {
    const context = base.withOptions({ runsScripts: !noScripts });
    const { withRendered } = await import("../render/rendered-note.ts");
    const show = (asked: QueryContext, format: string): Promise<number> =>
      withRendered(asked, argument, { links, medium: MEDIA.get(format) ?? "markdown" }, async (rendered) => {
        await print(rendered, presenter, format);
        const { original, problems } = rendered.draft;
        return reportProblems(
          context,
          problems.map((problem) => ({ path: original.note.path, ...problem })),
          strict,
        );
      });
    if (presenter.format === "table") return show(context, stdout.terminal ? "text" : "md");
    if (presenter.format !== "html") return show(context, presenter.format);
    return (await import("../render/redactors.ts")).withRedactedVault(context, (redacted) => show(redacted, "html"));
  },
});
