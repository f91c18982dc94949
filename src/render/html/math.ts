// Formulas as MathML, which browsers typeset without a script or a font of the page's own.
import STYLESHEET from "embedded:math-style";
import type Temml from "temml";

/** As `prepared-text.ts` writes a formula, once it is sanitised. */
const FORMULA = /<code class="math( display)?">([^<]*)<\/code>/g;
const CHARACTERS: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
/** In Obsidian, a command that one formula defines holds in those after it. */
const DEFINITION = /\\(?:newcommand|renewcommand|DeclareMathOperator|def)(?![A-Za-z])/;

/** Temml's own, without its font for script letters. */
export const mathStyle = (): string =>
  STYLESHEET.replace(/\/\*.*?\*\/|@font-face\s*\{[^{}]*\}/gs, "").replace(/\s+/g, " ");

/**
 * This follows the sanitiser, which knows no MathML. Temml escapes the text of a formula, and refuses the commands that
 * make links or load pictures. A formula that it cannot typeset stays as source.
 */
export function typeset(html: string): string {
  const macros: Record<string, unknown> = Object.create(null);
  return html.replace(FORMULA, (written, display: string | undefined, escaped: string) => {
    const temml: typeof Temml = require("temml");
    const formula = escaped.replace(/&\w+;/g, (reference) => CHARACTERS[reference] ?? reference);
    try {
      const options = { displayMode: display !== undefined, throwOnError: true, macros };
      const mathml = temml.renderToString(formula, options);
      if (DEFINITION.test(formula)) Object.assign(macros, temml.definePreamble(formula, options));
      return display ? `<span class="formula">${mathml}</span>` : mathml;
    } catch {
      return written;
    }
  });
}
