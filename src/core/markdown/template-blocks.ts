// What stands between a site's pair of template tags for code, such as `{% highlight js %}` and `{% endhighlight %}`.

import { NEWLINE, SPACE } from "../kernel/codes.ts";

/** Each of the two patterns captures the tag's name. */
export interface TagPair {
  opener: RegExp;
  closer: RegExp;
}

/**
 * Overwrites such blocks with spaces, so that a scan finds nothing in them and everything else in its place. An opening
 * tag counts only at the start of a line, since prose may quote one, and only if its closing tag follows.
 */
export function blankTemplateBlocks(bytes: Buffer, { opener, closer }: TagPair): void {
  if (!bytes.includes("{")) return;
  const tags = new RegExp(`(?<=^[ \\t>]{0,40})${opener.source}|${closer.source}`, "gm");
  let open: { name: string; start: number } | undefined;
  // In Latin-1, a character's index is its byte's.
  for (const { 0: tag, 1: opened, 2: closed, index } of bytes.toString("latin1").matchAll(tags)) {
    if (opened !== undefined) open = { name: opened, start: index + tag.length };
    else if (open && open.name === closed) {
      for (let at = open.start; at < index; at++) if (bytes[at] !== NEWLINE) bytes[at] = SPACE;
      open = undefined;
    }
  }
}
