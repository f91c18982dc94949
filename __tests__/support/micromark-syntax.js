// Obsidian's inline syntax as micromark constructs. They share no code with the scanner.
const isEnd = (code) => code === null;
const isLineEnd = (code) => code !== null && code < -2;
const isWhite = (code) => code !== null && (code < 0 || code === 32);
const is = (code, character) => code === character.charCodeAt(0);

/**
 * Builds a micromark construct from `read`, which gets each character code and the codes before it, and returns "more",
 * "end" or "no".
 */
function construct(type, read) {
  return {
    tokenize(effects, ok, nok) {
      const codes = [];
      effects.enter(type);
      return function step(code) {
        const verdict = read(code, codes);
        if (verdict === "end") {
          effects.exit(type);
          return ok(code);
        }
        if (verdict === "no" || isEnd(code)) return nok(code);
        codes.push(code);
        // micromark needs a token on every line that a construct spans.
        const part = isLineEnd(code) ? "lineEnding" : "part";
        effects.enter(part);
        effects.consume(code);
        effects.exit(part);
        return step;
      };
    },
  };
}

const textOf = (codes) => String.fromCharCode(...codes.map((code) => (code < 0 ? 32 : code)));

const wikilink = construct("wikilink", (code, codes) => {
  const text = textOf(codes).replace(/^!/, "");
  if (text.length < 2) return is(code, "[") || codes.length === 0 ? "more" : "no";
  if (text.endsWith("]]")) return text.length > 4 ? "end" : "no";
  return isLineEnd(code) || text.slice(2).includes("[[") ? "no" : "more";
});

const inlineMath = construct("inlineMath", (code, codes) => {
  const text = textOf(codes);
  if (text.startsWith("$$")) return text.length >= 4 && text.endsWith("$$") ? "end" : "more";
  if (text.length === 1 && isWhite(code)) return "no";
  const mayClose = text.length > 2 && /[^ ]\$$/.test(text) && !/(?<!\\)(?:\\\\)*\\\$$/.test(text);
  return mayClose && !(code >= 48 && code <= 57) ? "end" : "more";
});

/** An unclosed `$$` is plain text, and its second `$` does not start inline math. */
const twoDollars = construct("twoDollars", (code, codes) =>
  codes.length === 2 ? "end" : is(code, "$") ? "more" : "no",
);

export const obsidianText = { text: { 33: wikilink, 36: [inlineMath, twoDollars], 91: wikilink } };
