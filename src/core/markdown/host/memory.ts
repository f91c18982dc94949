import { NEWLINE } from "../../kernel/codes.ts";

/** The kernel's memory. A position that it reports is an index into these bytes, which are replaced when they grow. */
export const memory: { bytes: Buffer } = { bytes: Buffer.alloc(0) };

export const textAt = (start: number, end: number): string => memory.bytes.toString("utf8", start, end);

/** What stands before a position on its line. The byte before the kernel's input is zero. */
export function textBefore(position: number): string {
  const { bytes } = memory;
  let start = position;
  while (bytes[start - 1] !== NEWLINE && bytes[start - 1] !== 0) start--;
  return start === position ? "" : textAt(start, position);
}

export function onOneLine(text: string): string {
  if (!text.includes("\n")) return text;
  return text
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
}
