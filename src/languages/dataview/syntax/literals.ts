// The literals that queries, inline fields and properties have in common.
import type { Cursor } from "../../cursor.ts";
import { FileLink } from "../link.ts";

export const NUMBER = /-?\d+(?:\.\d+)?/y;
export const BOOLEAN = /[Tt]rue|[Ff]alse/y;
export const TAG = /#(?:[^\u2000-\u206F\u2E00-\u2E7F'!"#$%&()*+,.:;<=>?@^`{|}~[\]\\\s]|\u200D)*/y;

/** Matches an ISO date. The day and each later part are optional, and a time zone is allowed only after seconds. */
export const DATE =
  /(\d{4})-(0[1-9]|1[0-2])(?:-(\d\d)(?:T(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d{3}))?(Z|[+-]\d\d?(?::\d\d)?|\[[\w+/-]+\])?)?)?)?)?/y;
export const NAMED_DATE = /now|today|tomorrow|yesterday|[se]o[wmy]|(?:start|end)-of-(?:week|month|year)/y;

const UNIT = "(?:year|yr|month|mo|week|wk|day|hour|hr|minute|min|second|sec)s?|[wdhms]";
const AMOUNT = `(${NUMBER.source})\\s*(${UNIT})`;
export const DURATION_PARTS = new RegExp(AMOUNT, "g");
export const DURATION = new RegExp(`${AMOUNT}(?:\\s*(?:,\\s*)?${AMOUNT})*`, "y");

const LINK = /(!?)\[\[([^[\]]*)\]\]/y;

/** Returns the match only if the sticky pattern matches the entire text. */
export function matchWhole(pattern: RegExp, text: string): RegExpExecArray | undefined {
  pattern.lastIndex = 0;
  const found = pattern.exec(text);
  return found?.[0].length === text.length ? found : undefined;
}

function linkOf([, bang, inside = ""]: RegExpExecArray): FileLink {
  const pipe = inside.search(/(?<!\\)\|/);
  const address = (pipe < 0 ? inside : inside.slice(0, pipe)).replaceAll("\\|", "|");
  return FileLink.to(address, pipe < 0 ? null : inside.slice(pipe + 1), bang === "!");
}

export function readLink(cursor: Cursor): FileLink | undefined {
  const found = cursor.match(LINK);
  return found ? linkOf(found) : undefined;
}

export function wholeLink(text: string): FileLink | undefined {
  const found = matchWhole(LINK, text);
  return found && linkOf(found);
}

/** Reads a quoted string. Only `\"` and `\\` are escapes, so regular expressions need no doubled backslashes. */
export function readString(cursor: Cursor): string | undefined {
  const { text, at } = cursor;
  if (text[at] !== '"') return undefined;
  let end = at + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  if (end >= text.length) return undefined;
  cursor.at = end + 1;
  return text.slice(at + 1, end).replace(/\\(["\\])/g, "$1");
}
