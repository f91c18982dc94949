import { append } from "../../../common/collections.ts";
import { type JsonObject, scalarsOf } from "../../../common/json.ts";
import type { Link } from "../facts.ts";
import { soleWikilink, wikilink, wikilinksIn } from "../links.ts";
import { documentOf, scanLinks } from "../scan.ts";
import { type FrontmatterLine, keyLines } from "./lines.ts";

function soleMarkdownLink(text: string): Link | undefined {
  if (!/^!?\[/.test(text) || !text.endsWith(")")) return undefined;
  const [link, second] = scanLinks(documentOf(text));
  const spansText = link && text.startsWith(`${link.embed ? "!" : ""}[${link.text}](`) && text.split("](").length === 2;
  return spansText && !second ? link : undefined;
}

/** Returns every wikilink in the property values, plus each value that is exactly one Markdown link. */
export function propertyLinks(properties: JsonObject, lines: FrontmatterLine[]): Link[] {
  // Parsed values have no positions, so each link is assigned the next source line that contains the same text.
  const linesByLink = new Map<string, number[]>();
  for (const { text, value, line } of lines.toReversed()) {
    if (text.trimStart().startsWith("#")) continue;
    for (const { inside } of wikilinksIn(text)) append(linesByLink, inside, line);
    if (value.includes("](")) append(linesByLink, value.slice(value.indexOf("["), value.lastIndexOf(")") + 1), line);
  }
  let linesOfKeys: Map<string, number> | undefined;
  const lineOf = (linkText: string, key: string): number => {
    const line = linesByLink.get(linkText)?.pop();
    if (line !== undefined) return line;
    linesOfKeys ??= keyLines(lines);
    return linesOfKeys.get(key) ?? lines[0]?.line ?? 1;
  };

  const links: Link[] = [];
  for (const [key, value] of Object.entries(properties)) {
    for (const text of scalarsOf(value)) {
      if (typeof text !== "string") continue;
      const found = wikilinksIn(text);
      for (const { inside, embed } of found) {
        const link = wikilink(inside, embed, lineOf(inside, key), "property");
        if (!link) continue;
        link.key = key;
        link.inLongerText = soleWikilink(text.trim().replace(/^!/, "")) !== inside;
        links.push(link);
      }
      const sole = found.length === 0 ? soleMarkdownLink(text) : undefined;
      if (sole)
        links.push({ ...sole, kind: "property", key, inLongerText: false, line: lineOf(text.replace(/^!/, ""), key) });
    }
  }
  return links.sort((a, b) => a.line - b.line);
}
