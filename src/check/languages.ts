/** The codes of the languages into which manuals are commonly translated. */
const CODES =
  "ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv nb nl no pl pt ro ru sk sl sr sv ta th tr uk vi zh";
/** A folder such as `fr` or `pt-br`, or the middle of a name such as `about.fr.md`. */
const CODE = `(?:${CODES.replaceAll(" ", "|")})(?:[-_][a-z]{2,4})?`;
const LANGUAGE = new RegExp(`(?:^|/)(${CODE})/|\\.(${CODE})\\.\\w+$`, "i");

/** The language that a path names, if any. */
export function languageIn(path: string): string | undefined {
  const [, folder, middle] = LANGUAGE.exec(path) ?? [];
  return (folder ?? middle)?.toLowerCase();
}
