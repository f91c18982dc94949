// Links whose address is a template tag that spells out its target, as in `[text]({% link b.md %})`.
import type { Link } from "../markdown/facts.ts";
import type { Document } from "../markdown/scan.ts";
import type { Site } from "./site.ts";

/** A private-use character, which marks the targets that were taken out of tags. */
const MARK = "\ue000";
const BEFORE_ADDRESS = String.raw`(?<=\]\( ?|\]: {0,9}|=["'])`;
const EXTERNAL = /^\w+:|^\/\//;

/** Takes the mark off a link that `scanWithTags` made of a tag. */
export function withoutTagMark(link: Link): Link {
  if (!link.target.startsWith(MARK)) return link;
  const fullyDecoded = link.fullyDecoded?.slice(MARK.length) ?? null;
  return { ...link, target: link.target.slice(MARK.length), fullyDecoded, writtenAs: "tag" };
}

/**
 * The spaces in a tag hide its link from the scanner. So each tag is replaced by its bare target before the scan, and
 * the scanner decides whether it stands in a link, in code or in a comment.
 */
export function scanWithTags<Found extends { links: Link[] }>(
  document: Document,
  site: Site | undefined,
  scan: (document: Document) => Found,
): Found {
  const forms = site?.generator.templateLinks;
  if (!forms || !document.bytes.includes("{")) return scan(document);
  const spelledOut = (tag: string, target: string): string =>
    EXTERNAL.test(target) ? tag : MARK + target.replaceAll(" ", "%20");
  let body = document.bytes.toString("utf8", document.bodyStart);
  for (const form of forms) body = body.replace(new RegExp(BEFORE_ADDRESS + form.source, "g"), spelledOut);
  const found = scan({ ...document, bytes: Buffer.from(body), bodyStart: 0 });
  return { ...found, links: found.links.map(withoutTagMark) };
}
