// The legacy properties of `RegExp` that describe the last match, such as `RegExp.$1`. QuickJS lacks them.

const READS_STATICS = /RegExp\s*(?:\[|\.\s*(?:\$|input|last[MP]|(?:left|right)Context))/;

let last: RegExpExecArray | undefined;
let isInstalled = false;

type Reader = (match: RegExpExecArray) => string | undefined;

const READERS: Record<string, Reader> = {
  "input $_": ({ input }) => input,
  "lastMatch $&": ([whole]) => whole,
  "lastParen $+": (match) => match.slice(1).at(-1),
  "leftContext $`": ({ input, index }) => input.slice(0, index),
  "rightContext $'": (match) => match.input.slice(match.index + match[0].length),
};

function define(name: string, read: Reader): void {
  Object.defineProperty(RegExp, name, { get: () => (last && read(last)) ?? "" });
}

/** Installs the properties only if the source reads one, because replacing `exec` slows down every match. */
export function installRegExpStaticsFor(source: string): void {
  if (isInstalled || !source.includes("RegExp") || !READS_STATICS.test(source)) return;
  isInstalled = true;
  const { exec } = RegExp.prototype;
  RegExp.prototype.exec = function (text) {
    const match = exec.call(this, text);
    // Keep a copy, since the caller may change the array.
    if (match) last = Object.assign([], match);
    return match;
  };
  for (let group = 1; group <= 9; group++) define(`$${group}`, (match) => match[group]);
  for (const [names, read] of Object.entries(READERS)) for (const name of names.split(" ")) define(name, read);
}
