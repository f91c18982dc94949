/** What a comma does not split: a template tag, or a quoted text at the start of an item or value. */
const TOKEN = /<%.{0,500}?%>|(?<![^\s,:[{])(?:"(?:[^"\\\n]|\\.){0,2000}"|'[^'\n]{0,2000}')|./gs;

/**
 * The items of `[a, b]` or `{a: 1, b: 2}` as typed, for text that YAML refuses or would cut within a template tag.
 * Nothing unless the whole is one such collection. A line end splits too, since a comma may be what is missing.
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
