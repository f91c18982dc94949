// The restricted vault, which an export packs and the web view serves. It holds only the chosen notes and the
// attachments that they use, so no link, query or script that runs against it can reveal anything else.
//
// `chosen.ts` decides which files are allowed. They are copied, `canvases.ts` trims the copies of the canvases, and
// `used-attachments.ts` follows the links of what is left. `query-inputs.ts` and `covers.ts` add what queries need.
import { isBase } from "../answers/base-view.ts";
import { chooser, hasConditions } from "../answers/choose.ts";
import { usageError } from "../common/errors.ts";
import { countOf } from "../common/text.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Canvas } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Vault } from "../core/vault/vault.ts";
import { commentRedactor, pageRedactor } from "../render/redactors.ts";
import type { LinkWarner } from "../render/renderer.ts";
import { canvasesLeadingTo, keepOnly, removeLeftOut } from "./canvases.ts";
import { choose, type NoteChoice } from "./chosen.ts";
import { resolveIn, runsIn } from "./named-files.ts";
import { QueryInputs } from "./query-inputs.ts";
import { UnsafeChoiceError } from "./unsafe-choice.ts";
import { usedFiles } from "./used-attachments.ts";

export interface Restriction {
  /**
   * How much of each note is kept: everything, everything but comments, or only what a page shows (no comments or
   * hidden HTML).
   */
  text: "whole" | "no-comments" | "page";
  /** The opening words of the error for a filter that looks like a typo, such as "Nothing was exported". */
  refusal: string;
  /**
   * True for the web view. It serves a base that passes the filters even if no note uses it. If the user gave no
   * filter, it serves unused attachments too.
   */
  isBrowsed?: boolean;
  /** The result for an earlier state of the same live vault. Its unchanged notes are not read again. */
  earlier?: RestrictedVault | undefined;
}

export interface RestrictedVault {
  text: Restriction["text"];
  /** Derive the context of every query from this one, with `fork` or `withOptions`. */
  context: QueryContext;
  /**
   * Passed to a `Renderer`, to report each link whose target is left out and that now resolves to another file of the
   * same name.
   */
  linkWarning: LinkWarner | undefined;
  /** What the user should review before publishing. */
  warnings: string[];
}

/**
 * Warns when a link's target is excluded and the link now resolves to another file of the same name. The warning does
 * not reveal the excluded file's path.
 */
const sameNameWarner =
  (whole: LinkGraph): LinkWarner =>
  (link, from, file) =>
    resolveIn(whole, link, from)?.path === file.path
      ? undefined
      : `"${link.target}" leads to "${file.path}" here, since the file that it names in the vault is left out`;

/** Returns the context in which only the notes of `allowed` and the files that they use exist. */
async function withUsedFiles(
  whole: QueryContext,
  allowed: Vault,
  incomplete: Set<string>,
  showsCovers: boolean,
  bases: VaultFile[],
): Promise<{ context: QueryContext; files: Set<VaultFile> }> {
  const used = usedFiles(allowed, whole.graph, incomplete);
  for (const base of bases) used.add(base);
  if (showsCovers) {
    const { computedCovers } = await import("./covers.ts");
    for (const file of await computedCovers(whole, allowed, used)) used.add(file);
  }
  const runs = [...used].flatMap((file) => runsIn(file, allowed));
  const inputs = await QueryInputs.of(runs, whole.vault, allowed);
  const shown = await inputs.shownFiles(used, whole);
  if (shown.length > 0) for (const file of usedFiles(allowed, whole.graph, incomplete, shown)) used.add(file);
  return { context: inputs.contextWith(used, whole), files: new Set([...used, ...inputs.files]) };
}

/**
 * Lists the bases that pass the filters. A base that a left-out file links to is omitted, because it may be private
 * too.
 */
async function chosenBases(whole: QueryContext, choice: NoteChoice, allowed: Vault): Promise<VaultFile[]> {
  const passes = (await chooser(whole.fork(), { ...choice, exclude: [], exactValues: true })).file;
  return allowed.files.filter(isBase).filter(({ path }) => {
    const base = whole.vault.fileAt(path);
    return base && passes(base) && whole.graph.sourcesOf(base).every((source) => allowed.fileAt(source.path));
  });
}

/** Applies a choice of notes to a vault. If every note is chosen, this reads none of them. */
export async function restrictVault(
  base: QueryContext,
  choice: NoteChoice,
  { text, refusal, isBrowsed, earlier }: Restriction,
): Promise<RestrictedVault> {
  const { vault, graph } = base;
  const { allows, warnings } = await choose(base, choice).catch((error: unknown) => {
    throw error instanceof UnsafeChoiceError ? usageError(`${refusal}: ${error.message}`, error.subject) : error;
  });
  const isWhole = vault.linkable.every(allows);
  if (isWhole && text === "whole") return { text, context: base.fork(), linkWarning: undefined, warnings };

  const redactor = { whole: undefined, "no-comments": commentRedactor(vault), page: pageRedactor(base) }[text];
  const allowed = vault.copy(allows, redactor, earlier?.text === text ? earlier.context.vault : undefined);
  const contents = allowed.files.flatMap((file) => {
    const content = file instanceof Canvas && file.content();
    return content ? { canvas: file, ...content } : [];
  });
  if (isWhole) {
    for (const { canvas, cards, edges } of contents) keepOnly(canvas, cards, edges);
    return { text, context: base.fork(new LinkGraph(allowed)), linkWarning: undefined, warnings };
  }

  const leavesNotesOut = allowed.notes.length < vault.notes.length;
  const canvases = contents.map(({ canvas }) => canvas);
  const readable = new Set(canvases.map(({ path }) => path));
  // A canvas that cannot be parsed may contain the paths of left-out notes.
  const isExported = (file: VaultFile): boolean =>
    allows(file) && !(leavesNotesOut && file instanceof Canvas && !readable.has(file.path));
  const removals = new Map(canvases.map((canvas) => [canvas, removeLeftOut(canvas, graph, isExported)]));
  const naming = canvases.filter((canvas) => removals.get(canvas)?.namedLeftOut);
  const whole = base.withOptions({ hidesSettings: true });
  const hidesUnused = leavesNotesOut && (!isBrowsed || hasConditions(choice) || base.options.within !== undefined);
  const bases = hidesUnused && isBrowsed ? await chosenBases(whole, choice, allowed) : [];
  const { context, files } = hidesUnused
    ? await withUsedFiles(whole, allowed, canvasesLeadingTo(naming, canvases, graph), text === "page", bases)
    : { context: whole.fork(new LinkGraph(allowed)), files: new Set(allowed.files) };
  for (const [canvas, { cards }] of removals)
    if (cards > 0 && files.has(canvas))
      warnings.push(`${canvas.path}: left out ${countOf(cards, "card")} that would tell of files that are left out`);
  const paths = new Set(context.vault.files.map(({ path }) => path));
  allowed.problems.keepOnly((path) => paths.has(path));
  return { text, context, linkWarning: sameNameWarner(graph), warnings };
}
