// Handles code between a site's paired template tags, such as `{% highlight js %}` and `{% endhighlight %}`.

import { NEWLINE, SPACE } from "../kernel/codes.ts";

/** Patterns for an opening and a closing template tag. Each must capture the tag's name. */
export interface TagPair {
  opener: RegExp;
  closer: RegExp;
}

/**
 * Overwrites the content between paired tags with spaces, so that the scanner skips it and other positions do not
 * shift. An opening tag counts only if it starts a line and has a closing tag, since prose may merely mention a tag.
 */
export function blankTemplateBlocks(bytes: Buffer, { opener, closer }: TagPair): void {
  if (!bytes.includes("{")) return;
  const tags = new RegExp(`(?<=^[ \\t>]{0,40})${opener.source}|${closer.source}`, "gm");
  let open: { name: string; start: number } | undefined;
  // Decoding as Latin-1 makes string indexes equal byte offsets.
  for (const { 0: tag, 1: opened, 2: closed, index } of bytes.toString("latin1").matchAll(tags)) {
    if (opened !== undefined) open = { name: opened, start: index + tag.length };
    else if (open && open.name === closed) {
      for (let at = open.start; at < index; at++) if (bytes[at] !== NEWLINE) bytes[at] = SPACE;
      open = undefined;
    }
  }
}
