import type { Document } from "../markdown/scan.ts";
import { scanSpans } from "../markdown/spans.ts";

const MAKERS_OF_IDS = [
  /\{\{|\{%|\{!|<%/,
  // A hook's comment, such as `<!-- md:setting x -->` or `<!--@include: a.md-->`.
  /<!--\s*(?:@|[a-z][\w-]*:[\w/])/,
  // Snippets, mkdocstrings and tabs, which can be given ids.
  /^\s*(?:-+8<-+|::: [\w.]+\.\w+\s*$|===[!+]? ")/m,
  // A component of MDX or Vue.
  /^\s*<[A-Z]\w*[\s/>]/m,
];

/** Whether the page holds something outside its code from which the site may make more ids. */
export function mayMakeIds(page: Document): boolean {
  const text = page.bytes.toString();
  const { code, fences } = scanSpans(page);
  const hidden = [...code, ...fences].sort((a, b) => a.start - b.start);
  const shown = [0, ...hidden.map(({ end }) => end)].map((from, index) => text.slice(from, hidden[index]?.start));
  return MAKERS_OF_IDS.some((pattern) => pattern.test(shown.join("")));
}
