// The rule `broken-query`, and `broken-anchor` for an embedded view that a base does not have.

import { cached } from "../common/collections.ts";
import { VoriError } from "../common/errors.ts";
import type { Finding, Rule } from "../common/rules.ts";
import { didYouMean } from "../common/suggest.ts";
import { fold } from "../common/text.ts";
import type { Fence, Link } from "../markdown/facts.ts";
import { codeOf, type FenceLanguage, languageOf } from "../render/fences/table.ts";
import { Inquiry } from "../select/inquiry.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Note } from "../vault/note.ts";
import { holdsPlaceholder } from "../vault/placeholders.ts";
import type { NoteChecker } from "./check.ts";
import { finding } from "./finding.ts";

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
  private readonly blocks: { note: Note; language: FenceLanguage; fence: Fence }[] = [];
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
      const language = languageOf(fence, this.inquiry.vault);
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
        (await codeOf(language)).check?.(this.inquiry, fence, note);
      } catch (error) {
        if (!(error instanceof VoriError)) throw error;
        found.push(
          finding("broken-query", note.path, fence.line, `the ${language.name} block does not parse: ${error.brief}`),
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
