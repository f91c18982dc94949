// What a page, or an export without comments, takes out of every note before anything reads it.
import { ordered } from "../common/edits.ts";
import { LinkGraph } from "../graph/link-graph.ts";
import type { Spans } from "../markdown/facts.ts";
import { HIDING_WORD, hiddenElementsIn } from "../markdown/hidden-html.ts";
import { commentRemovals, removalWithLines } from "../markdown/removals.ts";
import { scanSpans } from "../markdown/spans.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { Redactor } from "../vault/redaction.ts";

/** A text without one of these has no comment, and needs no scan. The last is MDX's. */
const COMMENT_OPENER = /%%|<!--|\{\s*\/\*/;

export const commentRedactor: Redactor = (document) => {
  const text = document.bytes.toString();
  return COMMENT_OPENER.test(text) ? commentRemovals(text, scanSpans(document)) : [];
};

export function tellOfOpenComment(inquiry: Inquiry, path: string, text: string, { htmlComments }: Spans): void {
  for (const { start, end, line } of htmlComments)
    if (text.startsWith("<!--", start) && !text.endsWith("-->", end))
      inquiry.hint(`${path}:${line}: a <!-- comment is never closed, so the text after it is left out`);
}

/** Comments, and hidden HTML. `inquiry` is told where more may have gone than was meant. */
export const pageRedactor =
  (inquiry: Inquiry): Redactor =>
  (document, path) => {
    const text = document.bytes.toString();
    if (!COMMENT_OPENER.test(text) && !HIDING_WORD.test(text)) return [];
    const spans = scanSpans(document);
    tellOfOpenComment(inquiry, path, text, spans);
    const hidden = hiddenElementsIn(text, spans);
    for (const { unclosed } of hidden)
      if (unclosed)
        inquiry.hint(
          `${path}:${unclosed.line}: a hidden <${unclosed.name}> is never closed, so the text after it is left out`,
        );
    return ordered([...commentRemovals(text, spans), ...hidden.map((range) => removalWithLines(text, range))]);
  };

/** Puts a question to the vault as a page sees it. `inquiry` gets the hints and the problems. */
export async function asPageSees<Result>(
  inquiry: Inquiry,
  ask: (redacted: Inquiry) => Promise<Result>,
): Promise<Result> {
  const redacted = inquiry.about(new LinkGraph(inquiry.vault.redacted(pageRedactor(inquiry))));
  const result = await ask(redacted);
  inquiry.heed(redacted);
  inquiry.vault.problems.addAll(redacted.vault.problems);
  return result;
}
