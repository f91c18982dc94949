import type { VoriError } from "../../common/errors.ts";
import { excerpt } from "../../common/text.ts";

const LANGUAGES = ["dataview", "dataviewjs", "tasks", "base", "query"] as const;

export type Language = (typeof LANGUAGES)[number];

/** The query language that the text after an opening fence names. */
export function languageOf(info: string): Language | undefined {
  const [name] = info.split(/\s/, 1);
  return LANGUAGES.find((language) => language === name);
}

/** On one line. A syntax error shows its text over a caret, of which a warning keeps the words at the caret. */
export function causeIn({ message }: VoriError): string {
  const [, text = "", indent = "", cause] = /^(.*)\n( *)\^ (.*)/m.exec(message) ?? [];
  if (cause === undefined) return message.split("\n", 1).join("");
  const near = excerpt(text.slice(indent.length).trim(), 24);
  return near === "" ? cause : `${cause} (at \`${near}\`)`;
}
