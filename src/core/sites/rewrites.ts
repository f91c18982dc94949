import { escapeRegExp } from "../../common/text.ts";

/** `:name`, or for any number of folders `:name*`, `:name+`, `:name(.*)` and `(.*)`. */
const PARAMETER = /(:\w+(?:[*+]|\([^()]*\))?|\([^()]*\))/;

const nameOf = (parameter: string): string | undefined => /^:(\w+)/.exec(parameter)?.[1];

/** One of VitePress' `rewrites`. The function gives a page's new path, or nothing if `from` does not fit it. */
export function rewriteOf(from: string, to: string): (path: string) => string | undefined {
  const pieces = from.split(PARAMETER);
  const names = pieces.filter((_, index) => index % 2 === 1).map(nameOf);
  const sources = pieces.map((piece, index) =>
    index % 2 === 0 ? escapeRegExp(piece) : /^:\w+$/.test(piece) ? "([^/]+)" : "(.*)",
  );
  const pattern = new RegExp(`^${sources.join("")}$`);
  return (path) => {
    const values = pattern.exec(path)?.slice(1);
    return values && to.replace(new RegExp(PARAMETER, "g"), (each) => values[names.indexOf(nameOf(each))] ?? "");
  };
}
