import { isObject } from "../common/json.ts";
import { newlinesIn } from "../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import { documentOf, scanLinks } from "../markdown/scan.ts";
import { VaultFile } from "./file.ts";

function linesOfIds(json: string): Map<unknown, number> {
  const lines = new Map<unknown, number>();
  let line = 1;
  let counted = 0;
  for (const { 1: id, index } of json.matchAll(/"id"\s*:\s*"([^"]*)"/g)) {
    line += newlinesIn(json, counted, index);
    counted = index;
    if (!lines.has(id)) lines.set(id, line);
  }
  return lines;
}

/** A JSON Canvas. Its file cards and the links in its text cards are links, each on the line of its card. */
export class Canvas extends VaultFile {
  private knownLinks: Link[] | undefined;

  override get links(): Link[] {
    if (!this.knownLinks) {
      const json = this.text();
      const lines = linesOfIds(json);
      this.knownLinks = this.nodesIn(json).flatMap((node) => linksOfCard(node, lines.get(node.id) ?? 1));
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
    return scanLinks(documentOf(text.replace(/\r\n?/g, "\n"))).map((link) => ({ ...link, line }));
  }
  const target = type === "file" ? file : type === "group" ? background : undefined;
  if (typeof target !== "string" || target === "") return [];
  const anchor = typeof subpath === "string" ? subpath.replace(/^#/, "") : null;
  return [
    {
      target,
      subpath: anchor,
      text: null,
      kind: "wikilink",
      embed: true,
      line,
      fullyDecoded: null,
      byReference: false,
    },
  ];
}
