// Computes an upper bound on the steps that a backtracking engine needs to match a regular expression against a text.

/** Splits a pattern into atoms (escapes, classes, group openers and single characters), each with its quantifier. */
const ATOM =
  /(\\(?:[pPu]\{[\w=]*\}|u\w{4}(?:\\u[dD][c-fC-F]\w\w)?|x\w\w|c\w|.)|\[(?:\\.|[^\\\]])*\]|\(\??|.)([*+?]|\{(\d+)(?:,(\d*))?\})?\??/gsu;

/** An atom that can repeat a varying number of times, such as `.*` or `\d{2,4}`. */
interface Repeat {
  atom: string;
  /** The maximum number of optional repetitions. */
  max: number;
  /** The plain atoms that must match right after the repeat: `word` in `.*word\d+`. May be empty. */
  suffix: string;
}

interface Shape {
  /** The pattern's length times the number of paths through its `|` and `?`. This factor is the same for every text. */
  fixed: number;
  repeats: Repeat[];
  /** True if a match need not consume every atom, because of a `|`, an optional group or a lookaround. */
  canSkipAtoms: boolean;
  hasLookbehind: boolean;
}

const UNBOUNDED: Shape = { fixed: Infinity, repeats: [], canSkipAtoms: true, hasLookbehind: true };

function shapeOf({ source, flags }: RegExp): Shape {
  // Classes nest under the `v` flag, and a group such as `(?s:…)` changes what its atoms match.
  if (flags.includes("v") || /\(\?[ims-]/.test(source)) return UNBOUNDED;
  const shape: Shape = {
    fixed: 1,
    repeats: [],
    canSkipAtoms: /\||\)\?|\(\?<?[=!]/.test(source),
    hasLookbehind: /\(\?<[=!]/.test(source),
  };
  let length = source.length;
  let lastRepeat: Repeat | undefined;
  const alternatives = [1];
  for (const [, atom = "", quantifier, min = "0", max = min] of source.matchAll(ATOM)) {
    if (/^\\[\dk]/.test(atom)) return UNBOUNDED;
    if (quantifier || /^[(|)]/.test(atom)) lastRepeat = undefined;
    else if (lastRepeat) lastRepeat.suffix += atom;
    if (atom.startsWith("(")) alternatives.push(1);
    else if (atom === "|") alternatives.push((alternatives.pop() ?? 1) + 1);
    else if (atom === ")") shape.fixed *= alternatives.pop() ?? 1;
    if (quantifier === "?") shape.fixed *= 2;
    else if (quantifier && atom === ")") return UNBOUNDED;
    else if (quantifier) {
      length += Number(min);
      lastRepeat = { atom, max: quantifier.startsWith("{") && max ? Number(max) - Number(min) : Infinity, suffix: "" };
      shape.repeats.push(lastRepeat);
    }
  }
  // The engine never backtracks into a repeat that ends the pattern, because reaching it completes the match.
  if (lastRepeat?.suffix === "") shape.repeats.pop();
  shape.fixed *= length * (alternatives.pop() ?? 1);
  return shape;
}

const matchesOf = (source: string, { flags }: RegExp, text: string): Iterable<RegExpExecArray> =>
  text.matchAll(new RegExp(source, `${flags.replace(/[gy]/g, "")}g`));

/** Counts the lengths that a repeat can take in the text: the most from any one position, and the sum over all. */
function lengthsOf({ atom, max }: Repeat, pattern: RegExp, text: string): { most: number; total: number } {
  // Without the `u` flag, `\p{L}*` repeats only the `}`. Assume the worst for atoms that depend on that flag.
  if (!pattern.unicode && /^\\[pPuxc]|^[\ud800-\udbff]/.test(atom))
    return { most: Math.min(max, text.length) + 1, total: Infinity };
  let [longest, total] = [0, text.length + 1];
  for (const [{ length }] of matchesOf(`${atom}+`, pattern, text)) {
    longest = Math.max(longest, length);
    total += (length * (length + 1)) / 2;
  }
  return { most: Math.min(max, longest) + 1, total };
}

function countPositions(suffix: string, pattern: RegExp, text: string): number {
  let count = 0;
  for (const _ of matchesOf(`(?=${suffix})`, pattern, text)) count++;
  return count;
}

/** Caches the last pattern's shape. A query applies one pattern to many texts, but may compile it again for each. */
let last: { key: string; shape: Shape } | undefined;

/** True if finding every match of the pattern in the text is certain to take at most `maxSteps` steps. */
export function endsWithin(pattern: RegExp, text: string, maxSteps: number): boolean {
  const key = String(pattern);
  if (last?.key !== key) last = { key, shape: shapeOf(pattern) };
  const { fixed, repeats, canSkipAtoms, hasLookbehind } = last.shape;
  const [maxTries, starts] = [maxSteps / fixed, text.length + 1];
  // Most texts are so short that even the worst case fits, and then they need not be scanned.
  if (repeats.reduce((tries, { max }) => tries * (Math.min(max, text.length) + 1), starts) <= maxTries) return true;
  if (starts > maxTries) return false;
  // How often the engine can arrive at the next repeat: in all, and at any one position of the text.
  let [arrivals, arrivalsPerPosition] = [starts, 1];
  for (const repeat of repeats) {
    const { most, total } = lengthsOf(repeat, pattern, text);
    // `total` helps only if the repeats run in the order written, and a lookbehind runs from right to left.
    arrivals = Math.min(arrivals * most, hasLookbehind ? Infinity : arrivalsPerPosition * total);
    if (arrivals > maxTries) return false;
    arrivalsPerPosition *= most;
    // The engine goes on only from the positions where the repeat's suffix matches.
    if (repeat.suffix && !canSkipAtoms)
      arrivals = Math.min(arrivals, arrivalsPerPosition * countPositions(repeat.suffix, pattern, text));
  }
  return true;
}
