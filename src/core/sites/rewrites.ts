import { escapeRegExp } from "../../common/text.ts";

/** Matches a parameter: `:name` for one path segment, or `:name*`, `:name+`, `:name(.*)` or `(.*)` for several. */
const PARAMETER = /(:\w+(?:[*+]|\([^()]*\))?|\([^()]*\))/;

const nameOf = (parameter: string): string | undefined => /^:(\w+)/.exec(parameter)?.[1];

/** Compiles a VitePress `rewrites` rule into a function that returns the new path of a page that matches. */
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
