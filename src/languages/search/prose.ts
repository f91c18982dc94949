import { textAt } from "../../markdown/host/memory.ts";
import { INPUT, kernel, loadToChange } from "../../markdown/kernel.ts";
import type { Document } from "../../markdown/scan.ts";

/** The whole text with its comments, addresses and HTML tags blanked out. Lines keep their numbers. */
export function proseOf({ bytes, bodyStart }: Document): string {
  const end = loadToChange(bytes);
  kernel.keepProse(INPUT, INPUT + bodyStart);
  kernel.keepProse(INPUT + bodyStart, end);
  return textAt(INPUT, end);
}
