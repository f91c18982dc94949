/** Like `text.replace`, but throws if the pattern matches nothing, as it may after an upgrade of the patched package. */
export function patch(text, pattern, replacement) {
  if (text.search(pattern) < 0) throw new Error(`The patch ${pattern} matches nothing. Was a package upgraded?`);
  return text.replace(pattern, replacement);
}
