/**
 * Matches one token of a `[…]` or `{…}` collection: a whole `<% … %>` template tag, a whole quoted string at the start
 * of an item or value, or a single character.
 */
const TOKEN = /<%.{0,500}?%>|(?<![^\s,:[{])(?:"(?:[^"\\\n]|\\.){0,2000}"|'[^'\n]{0,2000}')|./gs;

/**
 * Splits `[a, b]` or `{a: 1, b: 2}` into raw items, for text that YAML rejects or would split inside a template tag.
 * Newlines also split, since a comma may be missing. Returns undefined unless the text is exactly one such collection.
 */
export function flowItems(text: string): { text: string; lineOffset: number }[] | undefined {
  const whole = text.trimEnd().replace(/,$/, "");
  if (!/^\[(?!\[[^,]*\]\]$).*\]$|^\{(?!\{).*\}$/s.test(whole)) return undefined;
  let item = { text: "", lineOffset: 0 };
  const items = [item];
  let depth = 0;
  let lineOffset = 0;
  for (const [token] of whole.slice(1, -1).matchAll(TOKEN)) {
    if (token === "[" || token === "{") depth++;
    else if ((token === "]" || token === "}") && --depth < 0) return undefined;
    if (token === "\n") lineOffset++;
    if (depth === 0 && (token === "," || token === "\n")) {
      item = { text: "", lineOffset };
      items.push(item);
    } else item.text += token === "\n" ? " " : token;
  }
  const kept = items.map((each) => ({ ...each, text: each.text.trim() })).filter((each) => each.text !== "");
  return depth === 0 ? kept : undefined;
}
