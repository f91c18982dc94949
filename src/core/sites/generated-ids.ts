// Detects pages that may get extra HTML ids at build time, beyond the ids of their headings.
import { applyEdits, removal, sortEdits } from "../../common/edits.ts";
import type { Link } from "../markdown/facts.ts";
import type { Document } from "../markdown/scan.ts";
import { scanSpans } from "../markdown/spans.ts";
import { isPartial, type Site } from "./site.ts";

const ID_GENERATORS = [
  // An include, or a build hook comment such as `<!-- md:setting x -->` or `<!--@include: a.md-->`.
  /\{!|<%|^\s*-+8<-+|<!--\s*(?:@|[a-z][\w-]*:[\w/])/m,
  // An mkdocstrings block, or a MyST label or directive.
  /^\s*::: [\w.]+\.\w+\s*$|^\(\S+\)=\s*$|^:{3,}\{/m,
  // A heading that contains a template expression.
  /^#{1,6} .*\{[{%]/m,
];
/** Patterns for template tags, components and MkDocs tabs. Each captures the name and then the arguments. */
const TAGS = [
  /\{(?:\{[<%]?|%)-?\s*\/?\s*([^\s}%>]*)([^\n}]{0,300})/g,
  /^\s*<([A-Z]\w*)(?=[\s/>])([^>]{0,300})/gm,
  /^\s*(===)[!+]? (".*")/gm,
];
/** Matches tags for tabs, callouts, links and template logic, which generate ids only from their string arguments. */
const MAKES_NO_ID =
  /^(?:===|(?:code-?)?tab(?:s|-?item|-?pane)?|steps|aside|admonition|callout|alert|hint|note|tip|warning|raw|highlight|comment|link|post_url|(?:rel)?ref|if|else|elsif|unless|assign|end\w+|(?:site|page)\..*|["'].*)$/i;
const TERM = /^[ \t]{0,8}:[ \t]/m;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Returns a function that says why a missing anchor may exist in the built page, if it may. */
export function generatedIdReasons(page: Document, path: string, site?: Site): (link: Link) => string | undefined {
  const { code, fences, indentedCode } = scanSpans(page);
  const shown = applyEdits(page.bytes.toString(), sortEdits([...code, ...fences, ...indentedCode].map(removal)));
  const tags = TAGS.flatMap((pattern) => [...shown.matchAll(pattern)]);
  const makesAny =
    ID_GENERATORS.some((pattern) => pattern.test(shown)) ||
    tags.some(([, name = ""]) => !MAKES_NO_ID.test(name)) ||
    fences.some(({ info }) => /^\{[\w-]+\}/.test(info)) ||
    (site?.plan.termsHaveIds && TERM.test(shown));
  const labels = tags
    .filter(([, name = ""]) => !/ref$/.test(name))
    .flatMap(([, , given = ""]) => given.match(/"[^"]+"/g) ?? [])
    .map(lettersOf)
    .filter((label) => label !== "");
  return ({ target, subpath }) => {
    // Strip the numeric suffix that duplicate ids get.
    const id = lettersOf((subpath ?? "").replace(/[-_]\d+$/, ""));
    if (makesAny || labels.some((label) => id.endsWith(label)))
      return "a template, hook or component in that page may make it";
    if (site?.plan.hasCustomSlugs) return "the site makes the ids of headings in a way of its own";
    if (site && target === "" && (site.generator.sharesIds || isPartial(path)))
      return "it may be defined on another page";
    return undefined;
  };
}
