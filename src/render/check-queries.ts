// The rule `broken-query`, and `broken-anchor` for an embedded view that a base does not have.
import type { NoteChecker } from "../check/check.ts";
import { finding } from "../check/finding.ts";
import { cached } from "../common/collections.ts";
import { VoriError } from "../common/errors.ts";
import type { Finding, Rule } from "../common/rules.ts";
import { didYouMean } from "../common/suggest.ts";
import { fold } from "../common/text.ts";
import type { Fence, Link } from "../markdown/facts.ts";
import { Inquiry } from "../select/inquiry.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Note } from "../vault/note.ts";
import { holdsPlaceholder } from "../vault/placeholders.ts";
import { causeIn, type Language, languageOf } from "./queries/languages.ts";

/** Throws a `VoriError` if the block does not parse. What needs JavaScript is not broken, though vori cannot run it. */
async function parse(inquiry: Inquiry, language: Language, { content, line }: Fence, note: Note): Promise<void> {
  if (language === "dataview") {
    const { parseQuery, requireKnownFunctions } = await import("../languages/dataview/index.ts");
    requireKnownFunctions(parseQuery(content));
  } else if (language === "query") (await import("../languages/search/parse.ts")).parseQuery(content.trim(), false);
  else if (language === "base")
    (await import("./queries/base-syntax.ts")).compileBase(inquiry, content, note, line + 1);
  else if (language === "tasks") {
    const { parseTaskQuery, TaskQueryError } = await import("../languages/tasks/index.ts");
    try {
      parseTaskQuery(inquiry, content, note);
    } catch (error) {
      if (!(error instanceof TaskQueryError && error.needsJavaScript)) throw error;
    }
  }
}

/** Nothing for a base that does not parse, whose views are unknown. */
async function viewNamesOf(base: VaultFile): Promise<string[] | undefined> {
  const { parseBase } = await import("../languages/bases/base-file.ts");
  try {
    return parseBase(base.text(), base.path, 1).views.map(({ name }) => name);
  } catch (error) {
    if (error instanceof VoriError) return undefined;
    throw error;
  }
}

/** `gather` sees each note while it is read. `findings` then loads only the parsers that those notes need. */
export class QueryChecker {
  private readonly blocks: { note: Note; language: Language; fence: Fence }[] = [];
  private readonly views: { note: Note; link: Link; name: string }[] = [];
  /** Apart from the asker's, who has no use for hints about queries that are not run. */
  private readonly inquiry: Inquiry;

  constructor(
    { graph, now }: Inquiry,
    private readonly rules: Set<Rule>,
  ) {
    this.inquiry = new Inquiry(graph, now);
  }

  readonly gather: NoteChecker = (note) => {
    const { fences, links } = note.review;
    for (const fence of fences) {
      const language = languageOf(fence.info);
      // A template's query is whole only once the template is filled in.
      const isUnfilled = language && holdsPlaceholder(fence.content.replace(/\{\{\s*(?:query|preset)\./g, ""));
      if (language && !isUnfilled) this.blocks.push({ note, language, fence });
    }
    for (const link of links)
      if (link.subpath !== null && !link.inComment && /\.base$/i.test(link.target))
        this.views.push({ note, link, name: link.subpath });
    return [];
  };

  async findings(): Promise<Finding[]> {
    return [
      ...(this.rules.has("broken-query") ? await this.brokenQueries() : []),
      ...(this.rules.has("broken-anchor") ? await this.missingViews() : []),
    ];
  }

  private async brokenQueries(): Promise<Finding[]> {
    const found: Finding[] = [];
    for (const { note, language, fence } of this.blocks) {
      try {
        await parse(this.inquiry, language, fence, note);
      } catch (error) {
        if (!(error instanceof VoriError)) throw error;
        found.push(
          finding("broken-query", note.path, fence.line, `the ${language} block does not parse: ${causeIn(error)}`),
        );
      }
    }
    return found;
  }

  private async missingViews(): Promise<Finding[]> {
    const found: Finding[] = [];
    const known = new Map<VaultFile, Promise<string[] | undefined>>();
    for (const { note, link, name } of this.views) {
      const base = this.inquiry.graph.resolve(link, note);
      const names = base?.extension === "base" ? await cached(known, base, () => viewNamesOf(base)) : undefined;
      if (!base || !names || names.some((each) => fold(each) === fold(name))) continue;
      const message = `"${base.name}" has no view "${name}".${didYouMean(name, names)}`;
      found.push(finding("broken-anchor", note.path, link.line, message, `${link.target}#${name}`));
    }
    return found;
  }
}
