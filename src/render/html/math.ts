// Renders formulas as MathML, which browsers display without scripts or web fonts.
import STYLESHEET from "embedded:math-style";
import type Temml from "temml";
import { causeOf } from "../../common/errors.ts";
import { countOf, excerpt } from "../../common/text.ts";
import { oneLine, safeLines } from "../../output/safe-text.ts";
import type { Warn } from "../scanned-text.ts";
import { pageMacros, preparedFormula } from "./math-macros.ts";
import { type Element, hasClass, textIn } from "./tree.ts";

/** Limits on the TeX tokens that are typeset, with macros expanded. `docs/specs/render.md` documents them for users. */
const MAX_FORMULA_TOKENS = 50_000;
const MAX_PAGE_TOKENS = 500_000;
/** Temml recovers from an error slowly, so each formula that fails counts as this many tokens. */
const FAILURE_TOKENS = 100;

/** Returns Temml's stylesheet, minified and without its web font for script letters. */
export const mathStyle = (): string =>
  STYLESHEET.replace(/\/\*.*?\*\/|@font-face\s*\{[^{}]*\}/gs, "").replace(/\s+/g, " ");

/** Shortens Temml's message, which goes on to quote the formula. */
const briefCause = (error: unknown): string =>
  excerpt(oneLine(causeOf(error).replace(/ at (?:position \d+|end of input):.*/s, "")).trim(), 100);

/**
 * Typesets the formulas of one page. Call it in document order, since a formula may use commands that earlier ones
 * define.
 */
export class Typesetter {
  private pageTokens = 0;
  private formulaTokens = 0;
  private readonly macros = pageMacros((tokens) => this.charge(tokens));
  private readonly causes = new Set<string>();

  constructor(private readonly warn: Warn) {}

  /**
   * Gives a formula's element its MathML, which bypasses the sanitizer. That is safe because Temml escapes text and
   * rejects commands that create links or load images. A formula that fails stays as source, with one hint for each cause.
   */
  typeset(code: Element, position: number): void {
    if (this.pageTokens > MAX_PAGE_TOKENS) return;
    const isDisplay = hasClass(code, "display");
    try {
      // `\char` can produce a control character, which is unsafe to print to a terminal.
      const mathml = safeLines(this.mathmlOf(textIn(code), isDisplay));
      code.safeHtml = isDisplay ? `<span class="formula">${mathml}</span>` : mathml;
    } catch (error) {
      this.pageTokens += FAILURE_TOKENS;
      const cause =
        this.pageTokens > MAX_PAGE_TOKENS
          ? `the note's math passes the limit of ${countOf(MAX_PAGE_TOKENS, "token")}; the rest stays as source`
          : `a formula stays as source: ${briefCause(error)}`;
      if (!this.causes.has(cause)) this.warn(position, cause);
      this.causes.add(cause);
    }
  }

  private mathmlOf(formula: string, displayMode: boolean): string {
    const temml: typeof Temml = require("temml");
    this.formulaTokens = 0;
    this.charge(formula.length);
    try {
      const options = { displayMode, throwOnError: true, macros: this.macros, maxExpand: MAX_FORMULA_TOKENS / 5 };
      return temml.renderToString(preparedFormula(formula), options);
    } catch (error) {
      // MathJax allows display-only commands such as `align` and `\tag` in inline math, so retry in display mode.
      if (displayMode || !causeOf(error).includes("only in display mode")) throw error;
      return this.mathmlOf(formula, true);
    }
  }

  private charge(tokens: number): void {
    // Cap the charge, so that one oversized formula does not use up the whole page's limit.
    this.pageTokens += Math.min(tokens, MAX_FORMULA_TOKENS);
    this.formulaTokens += tokens;
    if (this.formulaTokens > MAX_FORMULA_TOKENS || this.pageTokens > MAX_PAGE_TOKENS)
      throw new Error(`it passes the limit of ${countOf(MAX_FORMULA_TOKENS, "token")}`);
  }
}
