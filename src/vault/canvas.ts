import { append } from "../common/collections.ts";
import { isObject } from "../common/json.ts";
import { newlinesIn } from "../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import { documentOf, scanReview } from "../markdown/scan.ts";
import { VaultFile } from "./file.ts";

/** The first characters of a JSON string, up to any escape, by which a value is found again in the file. */
const VALUE_START = /"([^"\\]{0,40})/;
const CARD_VALUE = new RegExp(`"(?:text|file|background)"\\s*:\\s*${VALUE_START.source}`, "g");

/** The lines on which each text, file and background stands, last first, by its first characters as saved. */
function linesOfValues(json: string): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  let line = 1;
  let counted = 0;
  for (const { 1: start = "", index } of json.matchAll(CARD_VALUE)) {
    line += newlinesIn(json, counted, index);
    counted = index;
    append(lines, start, line);
  }
  for (const list of lines.values()) list.reverse();
  return lines;
}

/** A card's file is a whole path from the vault's root, which Obsidian does not search for by name. */
export const isFileCard = (link: Link): boolean => "isCard" in link;

/** A JSON Canvas. Its file cards and the links in its text cards are links, each on the line that spells it. */
export class Canvas extends VaultFile {
  private knownLinks: Link[] | undefined;

  override get links(): Link[] {
    if (!this.knownLinks) {
      const json = this.text();
      const lines = linesOfValues(json);
      const lineOf = ({ text, file, background }: Record<string, unknown>): number =>
        lines.get(VALUE_START.exec(JSON.stringify(text ?? file ?? background ?? null))?.[1] ?? "\0")?.pop() ?? 1;
      this.knownLinks = this.nodesIn(json).flatMap((node) => linksOfCard(node, lineOf(node)));
    }
    return this.knownLinks;
  }

  private nodesIn(json: string): Record<string, unknown>[] {
    try {
      const canvas: unknown = JSON.parse(json.trim() || "{}");
      return isObject(canvas) && Array.isArray(canvas.nodes) ? canvas.nodes.filter(isObject) : [];
    } catch {
      this.reader.problems.add(
        "unreadable",
        this.path,
        null,
        "the canvas is not valid JSON, so its links are not read",
      );
      return [];
    }
  }
}

function linksOfCard({ type, text, file, subpath, background }: Record<string, unknown>, line: number): Link[] {
  if (type === "text" && typeof text === "string") {
    return scanReview(documentOf(text.replace(/\r\n?/g, "\n"))).links.map((link) => ({ ...link, line }));
  }
  const target = type === "file" ? file : type === "group" ? background : undefined;
  if (typeof target !== "string" || target === "") return [];
  const anchor = typeof subpath === "string" ? subpath.replace(/^#/, "") : null;
  const card: Link & { isCard: true } = {
    target,
    subpath: anchor,
    text: null,
    kind: "wikilink",
    embed: true,
    line,
    fullyDecoded: null,
    byReference: false,
    isCard: true,
  };
  return [card];
}
