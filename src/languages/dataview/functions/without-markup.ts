import { callInterruptibly } from "../../limits/interruptible.ts";
import { withCallTimeLimit } from "../../limits/time-limit.ts";
import { NoSandbox } from "../../scripts/sandbox/errors.ts";
import { unpacked } from "../../scripts/sandbox/packed.ts";
import { Failure } from "../values.ts";

/**
 * Longer texts are processed in a sandbox that can be stopped at the time limit, because the regular expressions in
 * `remove-markdown` take cubic time or worse on some input.
 */
const MAX_UNINTERRUPTED_LENGTH = 300;
const OPTIONS = { throwError: true };

let librarySource: string | undefined;

function removeInterruptibly(markdown: string): string {
  librarySource ??= `((module) => { ${Buffer.from(unpacked(require("#sandbox/remove-markdown")))}\nreturn module.exports; })({})`;
  const text = callInterruptibly(librarySource, markdown, OPTIONS);
  if (text === undefined) throw new Failure("This text is too much work for display().");
  return text;
}

/**
 * Strips Markdown. To match Dataview, only the first `[[target|text]]` and the first `[[target]]` lose their brackets.
 */
export function withoutMarkup(markdown: string): string {
  const unlinked = markdown.replace(/\[\[[^|[\]]*\|([^[\]]*)\]\]/, "$1").replace(/\[\[([^|[\]]*)\]\]/, "$1");
  try {
    if (unlinked.length > MAX_UNINTERRUPTED_LENGTH)
      return withCallTimeLimit("display()", () => removeInterruptibly(unlinked));
  } catch (error) {
    if (!(error instanceof NoSandbox)) throw error;
  }
  const removeMarkdown: typeof import("remove-markdown").default = require("remove-markdown");
  return removeMarkdown(unlinked, OPTIONS);
}
