/** The kernel's memory. A position that it reports is an index into these bytes, which are replaced when they grow. */
export const memory: { bytes: Buffer } = { bytes: Buffer.alloc(0) };

export const textAt = (start: number, end: number): string => memory.bytes.toString("utf8", start, end);

export function onOneLine(text: string): string {
  if (!text.includes("\n")) return text;
  return text
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
}
