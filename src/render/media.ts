import { getOwn } from "../common/json.ts";
import type { VaultFile } from "../vault/file.ts";

/** The files that Obsidian shows or plays within a note, by extension. */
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

/** The end of `![[a.png|A caption|640x480]]`, of which the height may be left out. */
const SIZE = /(?:^|\\?\|)\s*(\d+(?:x\d+)?)$/;

export const sizeIn = (text: string | null): string => SIZE.exec(text ?? "")?.[1] ?? "";

export const withoutSize = (text: string | null): string => (text ?? "").replace(SIZE, "").trim();
