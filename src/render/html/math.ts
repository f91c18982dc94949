// Renders formulas as MathML, which browsers display without scripts or web fonts.
import STYLESHEET from "embedded:math-style";
import type Temml from "temml";

/** Matches a formula as `prepared-text.ts` emits it, after sanitizing. */
const FORMULA = /<code class="math( display)?">([^<]*)<\/code>/g;
const CHARACTERS: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };
/** Matches a macro definition. In Obsidian, a macro defined in one formula is available in later ones. */
const DEFINITION = /\\(?:newcommand|renewcommand|DeclareMathOperator|def)(?![A-Za-z])/;

/** Returns Temml's stylesheet, minified and without its web font for script letters. */
export const mathStyle = (): string =>
  STYLESHEET.replace(/\/\*.*?\*\/|@font-face\s*\{[^{}]*\}/gs, "").replace(/\s+/g, " ");

/**
 * Converts the formulas in `html` to MathML. Runs after the sanitizer, which would strip MathML. That is safe because
 * Temml escapes text and rejects commands that create links or load images. An invalid formula is left as source.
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
