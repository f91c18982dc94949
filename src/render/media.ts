import { getOwn } from "../common/json.ts";
import type { VaultFile } from "../core/vault/file.ts";

/** MIME types, by extension, of the files that Obsidian displays or plays inside a note. */
const MEDIA_TYPES: Record<string, string> = {
  avif: "image/avif",
  bmp: "image/bmp",
  gif: "image/gif",
  jpeg: "image/jpeg",
  jpg: "image/jpeg",
  png: "image/png",
  svg: "image/svg+xml",
  webp: "image/webp",
  "3gp": "audio/3gpp",
  flac: "audio/flac",
  m4a: "audio/mp4",
  mp3: "audio/mpeg",
  ogg: "audio/ogg",
  wav: "audio/wav",
  mkv: "video/x-matroska",
  mov: "video/quicktime",
  mp4: "video/mp4",
  ogv: "video/ogg",
  webm: "video/webm",
};

export const mediaOf = ({ extension }: VaultFile): string | undefined => getOwn(MEDIA_TYPES, extension);

export const isImage = (file: VaultFile): boolean => mediaOf(file)?.startsWith("image/") ?? false;

/** Matches an image size: `640x480`, or only the width, `640`. */
const SIZE = /^(\d+)(?:x(\d+))?$/;
/** Matches the keywords that many Obsidian themes use to align an image. */
const SIDE = /^(?:left|right|center)$/;

/** Parses the caption, alignment and size in an embed such as `![[a.png|A caption|right|640x480]]`. */
export function pictureText(text: string | null): Record<"caption" | "width" | "height" | "align", string> {
  const parts = (text ?? "").split(/\\?\|/).map((part) => part.trim());
  const [, width = "", height = ""] = SIZE.exec(parts.at(-1) ?? "") ?? [];
  if (width) parts.pop();
  const caption = parts.filter((part) => !SIDE.test(part)).join("|");
  return { caption, width, height, align: parts.find((part) => SIDE.test(part)) ?? "" };
}

export const captionOf = (text: string | null): string => pictureText(text).caption;
