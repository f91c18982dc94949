import { type JsonObject, propertyNamed, textOf } from "../../common/json.ts";
import { distinctFolded, fold } from "../../common/text.ts";
import { decode, trimmed } from "../markdown/bytes.ts";
import type { Link, Outline, Review, Structure, Tag, Task } from "../markdown/facts.ts";
import { type FrontmatterLine, frontmatterLines, keyLines } from "../markdown/frontmatter/lines.ts";
import { frontmatterBlock, frontmatterMayLink, plainProperties, type Source } from "../markdown/frontmatter/locate.ts";
import { parseFrontmatter } from "../markdown/frontmatter/parse.ts";
import { propertyLinks } from "../markdown/frontmatter/property-links.ts";
import { propertyAliases, propertyTags } from "../markdown/frontmatter/special-properties.ts";
import {
  type Document,
  mayContainTask,
  scanLinks,
  scanOutline,
  scanReview,
  scanReviewAndTags,
  scanStructure,
  scanTags,
} from "../markdown/scan.ts";
import { shownText } from "../markdown/shown-text.ts";
import { type SlugStyle, scanWithTags } from "../sites/index.ts";
import { VaultFile } from "./file.ts";
import type { Needle } from "./needle.ts";
import { placeholdersByLine } from "./placeholders.ts";
import type { ProblemRule } from "./problems.ts";

/**
 * Matches the inside of a nested YAML list such as `[[1, 2]]` or `[[meta, {name: x}]]`, which only looks like a
 * wikilink.
 */
const NESTED_LIST = /^(?:["']|[\d.]+ *,)|, *\{/;

const namesOf = (tags: Tag[]): string[] => distinctFolded(tags.map(({ name }) => name));

/**
 * A Markdown file. Everything is computed lazily. Getters cache what they parse, while methods recompute on each call.
 */
export class Note extends VaultFile {
  private cachedName: string | undefined;
  private cachedProperties: JsonObject | undefined;
  private cachedHashtags: string[] | undefined;
  private cachedOutline: Outline | undefined;
  private cachedLinks: Link[] | undefined;
  private cachedReview: Review | undefined;
  private cachedReviewedLinks: Link[] | undefined;

  override get name(): string {
    this.cachedName ??= this.fileName.slice(0, this.fileName.lastIndexOf("."));
    return this.cachedName;
  }

  get properties(): JsonObject {
    this.cachedProperties ??= plainProperties(this.source()) ?? this.parseProperties();
    return this.cachedProperties;
  }

  get title(): string {
    return textOf(propertyNamed(this.properties, "title")).trim() || this.headingAsTitle() || this.name;
  }

  /** How the note's site turns headings into ids. Undefined if the note is not part of a site. */
  get slugStyle(): SlugStyle | undefined {
    return this.site?.slugs;
  }

  get aliases(): string[] {
    return propertyAliases(this.properties);
  }

  get propertyTags(): string[] {
    return propertyTags(this.properties);
  }

  get hashtags(): string[] {
    this.cachedHashtags ??= namesOf(this.bodyTags());
    return this.cachedHashtags;
  }

  get tags(): string[] {
    return distinctFolded(this.propertyTags.concat(this.hashtags));
  }

  /** All links in source order: frontmatter links first, then links in the body. */
  override get links(): Link[] {
    this.cachedLinks ??= this.cachedReview
      ? this.reviewedLinks
      : this.afterPropertyLinks(this.scanned((body) => ({ links: scanLinks(body) })).links);
    return this.cachedLinks;
  }

  /** The parts of the body that the `check` command inspects. */
  get review(): Review {
    this.cachedReview ??= this.scanned(scanReview);
    return this.cachedReview;
  }

  /** Like `links`, but links in the body also have `inComment` set. */
  get reviewedLinks(): Link[] {
    this.cachedReviewedLinks ??= this.afterPropertyLinks(this.review.links);
    return this.cachedReviewedLinks;
  }

  /**
   * Like `review`, but `links` starts with the frontmatter's links. To save memory, the result is cached only while the
   * reader caches sources.
   */
  reviewWithProperties(): Review {
    if (this.cachedReview || this.reader.isCaching) return { ...this.review, links: this.reviewedLinks };
    const review = this.scanned(scanReview);
    review.links = this.afterPropertyLinks(review.links);
    return review;
  }

  /** Computes `review`, `links` and `hashtags` in one scan, for a caller that needs all three. */
  scanReferences(): void {
    // On a site with links such as `{% link a.md %}`, links are scanned in rewritten text, so one scan cannot serve
    // both.
    if (this.cachedReview || this.site?.generator.templateLinks) return;
    const review = scanReviewAndTags(this.source());
    this.cachedReview = review;
    this.cachedHashtags ??= namesOf(review.tags);
    this.cachedLinks ??= this.reviewedLinks.map((link) => (link.inComment ? { ...link, inComment: false } : link));
  }

  get outline(): Outline {
    this.cachedOutline ??= scanOutline(this.source());
    return this.cachedOutline;
  }

  /** Returns every tag occurrence in the body, including duplicates. */
  bodyTags(): Tag[] {
    return scanTags(this.source());
  }

  /** The list items that have a checkbox. A cheap prefilter avoids scanning most notes that have none. */
  get tasks(): Task[] {
    return this.cachedOutline || mayContainTask(this.source()) ? this.outline.tasks : [];
  }

  structure(): Structure {
    return scanStructure(this.source());
  }

  /** Returns the untrimmed text after the frontmatter, and the line number where it begins. */
  body(): { text: string; line: number } {
    const { bytes, bodyStart, bodyLine } = this.source();
    return { text: decode(bytes, bodyStart, bytes.length), line: bodyLine };
  }

  /** Returns the trimmed body as UTF-8. The buffer is valid only until another file is read. */
  trimmedBody(): Buffer {
    const { bytes, bodyStart } = this.source();
    return trimmed(bytes, bodyStart);
  }

  /**
   * Returns the note's bytes and body offset, for custom scans. The bytes are valid only until another file is read.
   */
  source(): Source {
    return this.reader.source(this);
  }

  override text(): string {
    return this.source().bytes.toString();
  }

  /** Like `text`, but keeps the file's original line endings and byte-order mark. */
  savedText(): string {
    return this.reader.savedText(this);
  }

  frontmatterLines(): FrontmatterLine[] {
    return frontmatterLines(frontmatterBlock(this.source()));
  }

  /** Returns a function that maps a property name to its line number, or to 1 if the property is not found. */
  propertyLocator(): (key: string) => number {
    const lines = keyLines(this.frontmatterLines());
    const folded = new Map(Array.from(lines, ([key, line]) => [fold(key), line]));
    const lineOf = (key: string): number | undefined => lines.get(key) ?? folded.get(fold(key));
    return (key) => lineOf(key) ?? lineOf(key.split(".", 1).join("")) ?? 1;
  }

  mayContain(needle: Needle): boolean {
    const source = this.reader.sourceWith(this, needle);
    return source !== undefined && needle.mayBeIn(source.bytes, source.bodyStart);
  }

  report(rule: ProblemRule, line: number | null, cause: string, property?: string): void {
    this.reader.problems.add(rule, this.path, line, cause, property);
  }

  private headingAsTitle(): string | undefined {
    const first = this.reader.dialectOf(this.path).titleIsHeading ? this.outline.headings[0] : undefined;
    return first && shownText(first.text);
  }

  private parseProperties(): JsonObject {
    const block = frontmatterBlock(this.source());
    if (!block) return {};
    const { properties, problems } = parseFrontmatter(block);
    const unfinished = problems.length > 0 ? placeholdersByLine(block.text, block.line) : undefined;
    for (const { rule, line, cause } of problems) if (!unfinished?.has(line)) this.report(rule, line, cause);
    return properties;
  }

  private scanned<Found extends { links: Link[] }>(scan: (source: Document) => Found): Found {
    return scanWithTags(this.source(), this.site, scan);
  }

  private afterPropertyLinks(inBody: Link[]): Link[] {
    if (!frontmatterMayLink(this.source())) return inBody;
    const inProperties = propertyLinks(this.properties, this.frontmatterLines());
    const { syntax } = this.reader.dialectOf(this.path);
    return inProperties.filter(({ target }) => !(syntax?.plainBrackets && NESTED_LIST.test(target))).concat(inBody);
  }
}
