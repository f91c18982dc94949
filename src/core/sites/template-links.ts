// Parses links whose URL is a template tag containing the target, as in `[text]({% link b.md %})`.
import type { Link } from "../markdown/facts.ts";
import type { Document } from "../markdown/scan.ts";
import type { Site } from "./site.ts";

/** A private-use character, prefixed to link targets that were extracted from template tags. */
const MARK = "\ue000";
const BEFORE_ADDRESS = String.raw`(?<=\]\( ?|\]: {0,9}|=["'])`;
const EXTERNAL = /^\w+:|^\/\//;

/** Removes the marker that `scanWithTags` added to a target, and records that the link came from a template tag. */
export function withoutTagMark(link: Link): Link {
  if (!link.target.startsWith(MARK)) return link;
  const fullyDecoded = link.fullyDecoded?.slice(MARK.length) ?? null;
  return { ...link, target: link.target.slice(MARK.length), fullyDecoded, writtenAs: "tag" };
}

/**
 * Scans a document for links, including those written as template tags. Spaces in a tag would hide the link from the
 * scanner, so each tag is first replaced by its bare target. The scanner then decides if it is in a link, code or a
 * comment.
 */
export function scanWithTags<Found extends { links: Link[] }>(
  document: Document,
  site: Site | undefined,
  scan: (document: Document) => Found,
): Found {
  const forms = site?.generator.templateLinks;
  if (!forms || !document.bytes.includes("{")) return scan(document);
  const replaceTag = (tag: string, target: string): string =>
    EXTERNAL.test(target) ? tag : MARK + target.replaceAll(" ", "%20");
  let body = document.bytes.toString("utf8", document.bodyStart);
  for (const form of forms) body = body.replace(new RegExp(BEFORE_ADDRESS + form.source, "g"), replaceTag);
  const found = scan({ ...document, bytes: Buffer.from(body), bodyStart: 0 });
  return { ...found, links: found.links.map(withoutTagMark) };
}
