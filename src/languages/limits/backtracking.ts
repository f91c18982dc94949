// An upper bound on the steps of a backtracking match, from the choices that a pattern offers at each start position.

/** A pattern's escapes, classes, group openers and single characters, each with its quantifier. */
const ATOM =
  /(\\(?:[pPu]\{[^},]*\}|u\w{4}|x\w\w|c\w|.)|\[(?:\\.|[^\\\]])*\]|\(\??|.)([*+?]|\{(\d+)(?:,(\d*))?\})?\??/gsu;

/** An atom that can repeat a varying number of times, up to `most`. */
interface Repeat {
  atom: string;
  most: number;
}

interface Shape {
  /** The steps of one attempt, times the choices that do not depend on the text. */
  fixed: number;
  repeats: Repeat[];
}

const UNBOUNDED: Shape = { fixed: Infinity, repeats: [] };

function shapeOf({ source, flags }: RegExp): Shape {
  // Classes nest under the `v` flag, and a group such as `(?s:…)` changes what its atoms match.
  if (flags.includes("v") || /\(\?[ims-]/.test(source)) return UNBOUNDED;
  const shape: Shape = { fixed: 1, repeats: [] };
  let length = source.length;
  const alternatives = [1];
  for (const [, atom = "", quantifier, min = "0", max = min] of source.matchAll(ATOM)) {
    if (/^\\[\dk]/.test(atom)) return UNBOUNDED;
    if (atom.startsWith("(")) alternatives.push(1);
    else if (atom === "|") alternatives.push((alternatives.pop() ?? 1) + 1);
    else if (atom === ")") shape.fixed *= alternatives.pop() ?? 1;
    if (quantifier === "?") shape.fixed *= 2;
    else if (quantifier && atom === ")") return UNBOUNDED;
    else if (quantifier) {
      length += Number(min);
      shape.repeats.push({ atom, most: quantifier.startsWith("{") && max ? Number(max) - Number(min) : Infinity });
    }
  }
  shape.fixed *= length * (alternatives.pop() ?? 1);
  return shape;
}

/** The length of the longest run of the atom in the text. */
function longestRun(atom: string, flags: string, text: string): number {
  // Without the `u` flag, only the last character of an atom such as `\p{L}` repeats, so its runs prove nothing.
  if (!flags.includes("u") && /^\\[pPuxc]|^[\ud800-\udbff]/.test(atom)) return text.length;
  let longest = 0;
  for (const [run] of text.matchAll(new RegExp(`${atom}+`, `${flags.replace(/[gy]/g, "")}g`)))
    longest = Math.max(longest, run.length);
  return longest;
}

/** The last pattern's shape. A query applies one pattern to many texts, but may compile it anew for each. */
let last: { key: string; shape: Shape } | undefined;

/** True if finding every match of the pattern in the text is certain to take at most `maxSteps` steps. */
export function endsWithin(pattern: RegExp, text: string, maxSteps: number): boolean {
  const key = String(pattern);
  if (last?.key !== key) last = { key, shape: shapeOf(pattern) };
  const { fixed, repeats } = last.shape;
  const fits = (runOf: (atom: string) => number): boolean =>
    repeats.reduce(
      (steps, { atom, most }) => (steps > maxSteps ? steps : steps * (Math.min(most, runOf(atom)) + 1)),
      fixed * (text.length + 1),
    ) <= maxSteps;
  return fits(() => text.length) || fits((atom) => longestRun(atom, pattern.flags, text));
}
