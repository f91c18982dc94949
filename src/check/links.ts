import { join } from "node:path";
import { cached } from "../common/collections.ts";
import { pathBelow, pathFrom, withoutNoteExtension } from "../common/paths.ts";
import type { Finding, Rule } from "../common/rules.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Link } from "../markdown/facts.ts";
import { isFromTemplate } from "../sites/index.ts";
import { isFileCard } from "../vault/canvas.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { AnchorChecker } from "./anchors.ts";
import { finding } from "./finding.ts";
import { doubted, isUnfinished, weighed } from "./link-findings.ts";
import { LinkFixes } from "./link-fixes.ts";

/** The rules about links. */
export class LinkChecker {
  /** The attachments that links lead to, or were probably meant to. */
  readonly used = new Set<VaultFile>();
  private readonly fixes: LinkFixes;
  private readonly ambiguities = new Map<VaultFile, Map<string, { message: string; suggestion: string }>>();
  readonly anchors: AnchorChecker;

  constructor(
    private readonly graph: LinkGraph,
    private readonly rules: Set<Rule>,
    private readonly report: (found: Finding) => void,
  ) {
    this.fixes = new LinkFixes(graph);
    this.anchors = new AnchorChecker(graph);
  }

  check(source: VaultFile): void {
    const { rules } = this;
    if (!this.isOwn(source)) {
      this.noteUses(source);
      return;
    }
    for (const link of source instanceof Note ? source.reviewedLinks : source.links) {
      const file = this.graph.resolve(link, source);
      if (!file) {
        if (rules.has("broken-link") || rules.has("unused-attachment")) this.broken(source, link);
        continue;
      }
      if (!(file instanceof Note)) this.used.add(file);
      if (isFromTemplate(link)) continue;
      if (file instanceof Note && rules.has("broken-anchor")) this.anchors.add(source, link, file);
      if (isFileCard(link)) continue;
      if (this.isFollowedByBrowser(link)) this.foundByNameOnly(source, link, file);
      else if (rules.has("ambiguous-link")) this.ambiguity(source, link, file);
      if (rules.has("obsidian-compat")) this.compatibility(source, link, file);
    }
  }

  /** For a file whose own faults are not asked about. */
  noteUses(source: VaultFile): void {
    for (const file of this.graph.destinationsOf(source)) this.used.add(file);
    for (const { target } of this.graph.unresolvedOf(source))
      for (const file of this.fixes.for(target, source)?.files ?? []) this.used.add(file);
  }

  /** A theme's sample pages link within a site of their own. */
  private isOwn({ path }: VaultFile): boolean {
    const { kind, root } = this.graph.vault;
    return !kind.site?.generator.notOwn?.test(pathBelow(kind.top, join(root, path)) ?? "");
  }

  private broken(source: VaultFile, link: Link): void {
    if (!this.graph.leadsNowhere(link, source) || isUnfinished(link, source)) return;
    const { target, line } = link;
    const { vault, web } = this.graph;
    const fix = this.isFollowedByBrowser(link) ? this.fixes.forPath(target, source) : this.fixes.for(target, source);
    for (const file of fix?.files ?? []) this.used.add(file);
    // In another dialect the link may be right as it is, and advice would spoil it.
    const offered = vault.kind.foreignDialect ? null : fix;
    const message = `"${target}" leads nowhere${offered ? `; ${offered.advice}` : ""}`;
    const suggestion = isFileCard(link) ? offered?.files[0]?.vaultPath : offered?.suggestion;
    const found = finding("broken-link", source.path, line, message, target, suggestion);
    const doubt = link.kind === "markdown" ? web?.doubtAbout(link, source) : undefined;
    this.report(doubt ? doubted(found, doubt) : weighed(found, link));
  }

  private isFollowedByBrowser({ kind }: Link): boolean {
    return kind === "markdown" && this.graph.vault.isPublished;
  }

  /** A repository may hold a vault without its settings, so a link that only Obsidian would follow is no error. */
  private foundByNameOnly(source: VaultFile, link: Link, file: VaultFile): void {
    const { web } = this.graph;
    if (web?.follow(link, source) || web?.isPage(source)) return;
    const path = pathFrom(source.folder, file.path);
    const found = finding(
      "broken-link",
      source.path,
      link.line,
      `"${link.target}" leads nowhere in a browser; write "${path}"`,
      link.target,
      path,
    );
    this.report(doubted(found, "Obsidian finds it by its name"));
  }

  private ambiguity(source: VaultFile, { target, line }: Link, file: VaultFile): void {
    const rivals = this.graph.resolver.rivals(target, source, file);
    const other = rivals.find((rival) => rival !== file);
    if (!other) return;
    // Thousands of links may share one name, and then share these texts too.
    const { message, suggestion } = cached(
      cached(this.ambiguities, file, () => new Map()),
      target,
      () => ({
        message: `"${target}" fits ${rivals.length} files and leads to "${file.path}", not "${other.path}"`,
        suggestion: withoutNoteExtension(file.vaultPath),
      }),
    );
    this.report(finding("ambiguous-link", source.path, line, message, target, suggestion));
  }

  private compatibility(source: VaultFile, link: Link, file: VaultFile): void {
    const { resolver } = this.graph;
    const { target, line } = link;
    const differs = (cause: string): void => this.report(finding("obsidian-compat", source.path, line, cause, target));
    if (link.byReference) differs(`Obsidian does not index the reference-style link to "${target}"`);
    else if (link.inLongerText && !isUnfinished(link, source))
      differs(`Obsidian does not index the link to "${target}", which is only part of a property's text`);
    else if (link.fullyDecoded !== null && !resolver.resolve(target, source))
      differs(`Obsidian does not decode every escape in "${target}"`);
    else if (resolver.needsSourceFolder(target, source, file))
      differs(`Obsidian may not find "${target}" from this folder; begin it with "./"`);
  }
}
