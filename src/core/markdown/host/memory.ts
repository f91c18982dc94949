import { NEWLINE } from "../../kernel/codes.ts";

/**
 * A view of the kernel's memory, indexed by the positions the kernel reports. `bytes` is replaced when the memory
 * grows.
 */
export const memory: { bytes: Buffer } = { bytes: Buffer.alloc(0) };

export const textAt = (start: number, end: number): string => memory.bytes.toString("utf8", start, end);

/**
 * Returns the text from the start of the line up to `position`. On the first line, the search stops at the zero byte
 * that precedes the input in memory.
 */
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
