import { type Json, type JsonObject, type Scalar, setOwn } from "../../common/json.ts";

/** Tabs, control characters and the white space on which `trim` and YAML disagree. */
const DOUBTFUL_CHARACTER =
  /[^\n -~\u00a0-\u167f\u1681-\u1fff\u200b-\u2027\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\ufffd]/;
const LOOSE_NO_BREAK_SPACE = /(?<![\w&])\u00a0|\u00a0(?![\w&])/;
const PLAIN_KEY = /^[A-Za-z_\u00a1-\ufffd][\w\u00a1-\ufffd ./-]{0,200}$/;
const KEYWORD = /^(?:null|Null|NULL|true|True|TRUE|false|False|FALSE)$/;
const DOUBTFUL_START = /^[-?:,[\]{}#&*!|>'"%@`]/;
/** `@ana`, and `"say "hi""`. */
const SURELY_INVALID = /^[@`]|^"[^"\\]*"[^\s:]/;
/** `title: Bread: a primer`. */
const SECOND_COLON = /^\w[^#]*: /;
const DECIMAL = /^[-+]?\d{1,15}(?:\.\d{1,15})?$/;
const HEXADECIMAL = /^0x[\da-fA-F]{1,12}$/;
const OTHER_NUMBER = /^(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|0[xo][\da-fA-F]+|[-+]?\.(?:inf|nan))$/i;
const SPACE = 32;
const DASH = 45;
const HASH = 35;

function quoted(text: string): string | undefined {
  const inside = text.slice(1, -1);
  if (text.length < 2 || !text.endsWith(text.charAt(0))) return undefined;
  if (text[0] === '"') return inside.includes('"') || inside.includes("\\") ? undefined : inside;
  return inside.replaceAll("''", "").includes("'") ? undefined : inside.replaceAll("''", "'");
}

function scalar(text: string): Scalar | undefined {
  if (text === "" || text === "~") return null;
  const first = text.charAt(0);
  if (first === '"' || first === "'") return quoted(text);
  if (first <= "9") {
    if (DECIMAL.test(text) || HEXADECIMAL.test(text)) return Number(text);
    if (text.length > 100 || OTHER_NUMBER.test(text)) return undefined;
  }
  if (text.length <= 5 && KEYWORD.test(text)) return first === "n" || first === "N" ? null : text.length === 4;
  return DOUBTFUL_START.test(text) || text.includes(": ") || text.includes(" #") || text.endsWith(":")
    ? undefined
    : text;
}

function flowList(text: string): Json[] | undefined {
  if (!text.endsWith("]") || text.includes("<%")) return undefined;
  const inside = text.slice(1, -1).trim();
  const items: Json[] = [];
  for (const piece of inside === "" ? [] : inside.split(",")) {
    const item = piece.trim();
    const value = item === "" || /^(?!["']).*[[\]{}]/.test(item) ? undefined : scalar(item);
    if (value === undefined) return undefined;
    items.push(value);
  }
  return items;
}

const isKey = (key: string): boolean =>
  PLAIN_KEY.test(key) && !key.endsWith(" ") && !(key.length <= 5 && KEYWORD.test(key));

/** `- Bread: a primer` is a map of one key. */
function pair(text: string): JsonObject | undefined {
  const colon = text.indexOf(": ");
  const value = colon > 0 && isKey(text.slice(0, colon)) ? scalar(text.slice(colon + 1).trim()) : undefined;
  return value === undefined ? undefined : Object.fromEntries([[text.slice(0, colon), value]]);
}

/**
 * Reads the frontmatter that nearly all notes have: one-line scalars and lists of them under top-level keys. It
 * declines anything else, with `false` where `yaml` is sure to find an error. A differential test holds it to that.
 */
export function parsePlainYaml(text: string): JsonObject | false | undefined {
  if (DOUBTFUL_CHARACTER.test(text) || (text.includes("\u00a0") && LOOSE_NO_BREAK_SPACE.test(text))) return undefined;
  const properties: JsonObject = {};
  /** The last key, while list items may still follow it. */
  let openKey: string | undefined;
  let list: Json[] | undefined;
  let listIndent = 0;
  let hasKey = false;

  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    let first = start;
    while (text.charCodeAt(first) === SPACE) first++;
    if (first === end || text.charCodeAt(first) === HASH) continue;

    if (text.charCodeAt(first) === DASH) {
      if (first + 1 < end && text.charCodeAt(first + 1) !== SPACE) return undefined;
      // An unindented item cannot follow `key: value`.
      if (openKey === undefined) return first === start && hasKey ? false : undefined;
      if (!list) {
        list = [];
        listIndent = first - start;
        setOwn(properties, openKey, list);
      }
      if (first - start !== listIndent) return undefined;
      const written = text.slice(first + 1, end).trim();
      let item: Json | undefined = scalar(written);
      if (item === undefined) item = pair(written);
      if (item === undefined) return SURELY_INVALID.test(written) ? false : undefined;
      list.push(item);
      continue;
    }

    const colon = text.indexOf(":", start);
    if (colon < 0 || colon >= end || (colon + 1 < end && text.charCodeAt(colon + 1) !== SPACE)) return undefined;
    const key = text.slice(start, colon);
    if (!isKey(key) || Object.hasOwn(properties, key)) return undefined;
    const written = text.slice(colon + 1, end).trim();
    const value = written.startsWith("[") ? flowList(written) : scalar(written);
    if (value === undefined) return SURELY_INVALID.test(written) || SECOND_COLON.test(written) ? false : undefined;
    setOwn(properties, key, value);
    openKey = written === "" ? key : undefined;
    list = undefined;
    hasKey = true;
  }
  return properties;
}
