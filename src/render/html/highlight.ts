// A micromark extension for `==highlight==`. The published one bundles a test framework and has no licence text.
import type { Code, Construct, Event, Extension, HtmlExtension, Token } from "micromark-util-types";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    highlightMarks: "highlightMarks";
    highlightOpener: "highlightOpener";
    highlightCloser: "highlightCloser";
  }
}

const EQUALS = "=".charCodeAt(0);

/** micromark uses negative codes for tabs and line endings, and null for the end of the text. */
const isSpace = (code: Code): boolean => code === null || code <= " ".charCodeAt(0);

/** Pairs opening and closing `==` markers. Unpaired markers remain plain text. */
function pair(events: Event[]): Event[] {
  let opener: Token | undefined;
  for (const [, token] of events) {
    if (token.type !== "highlightMarks") continue;
    token.type = "data";
    if (opener && token._close) {
      [opener.type, token.type] = ["highlightOpener", "highlightCloser"];
      opener = undefined;
    } else if (token._open) opener = token;
  }
  return events;
}

const marks: Construct = {
  resolveAll: pair,
  tokenize(effects, ok, nok) {
    const { previous } = this;
    let count = 0;
    effects.enter("highlightMarks");
    return function step(code) {
      if (code === EQUALS && ++count <= 2) {
        effects.consume(code);
        return step;
      }
      if (count !== 2 || previous === EQUALS) return nok(code);
      Object.assign(effects.exit("highlightMarks"), { _open: !isSpace(code), _close: !isSpace(previous) });
      return ok(code);
    };
  },
};

export const highlight: Extension = { text: { [EQUALS]: marks }, insideSpan: { null: [marks] } };

export const highlightHtml: HtmlExtension = {
  exit: {
    highlightOpener() {
      this.tag("<mark>");
    },
    highlightCloser() {
      this.tag("</mark>");
    },
  },
};
