// The `banner` property, which several plugins show as a picture above the note.
import { propertyNamed, textOf } from "../common/json.ts";
import { numberIn } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Note } from "../core/vault/note.ts";
import { coverIn } from "./fences/base-cards.ts";
import { linkTo, webLink } from "./links.ts";
import { boxed } from "./medium.ts";

/** True for `banner`, and for its settings such as `banner_y` and `banner-height`. */
export const isBannerKey = (key: string): boolean => /^banner(?:$|[_-])/i.test(key);

/**
 * Returns the banner's position in percent. The Banners plugin stores it from 0 to 1 (`banner_y`), and Pixel Banner as
 * a percentage (`banner-y`).
 */
function percentageOf({ properties }: Note, axis: "x" | "y"): number {
  const [share, percentage] = ["_", "-"].map((mark) =>
    numberIn(textOf(propertyNamed(properties, `banner${mark}${axis}`))),
  );
  return Math.round(share === undefined ? (percentage ?? 50) : share * 100);
}

/** Returns the Markdown for a note's banner, or undefined if the property names no picture. */
export function bannerOf(note: Note, graph: LinkGraph): string | undefined {
  const written = textOf(propertyNamed(note.properties, "banner"));
  if (written === "" || graph.vault.isPublished) return undefined;
  const link = note.links.find(({ key }) => key?.toLowerCase() === "banner");
  const picture = coverIn((link && graph.resolve(link, note)) ?? written, note, graph);
  if (picture === undefined || (typeof picture === "string" && picture.startsWith("#"))) return undefined;
  const embed = typeof picture === "string" ? webLink("Banner", picture) : linkTo(picture, null);
  return boxed("banner", `!${embed}`, `--banner-position: ${percentageOf(note, "x")}% ${percentageOf(note, "y")}%`);
}
