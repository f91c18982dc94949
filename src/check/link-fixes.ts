import { memoize, memoizeWeak } from "../common/collections.ts";
import { fileNameOf, nearestTo, pathFrom, withoutNoteExtension } from "../common/paths.ts";
import { fold } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { isFolderIndex } from "../core/graph/locator.ts";
import type { Link } from "../core/markdown/facts.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { FuzzyIndex } from "./fuzzy-index.ts";
import { isPlausibleFix } from "./plausible-fixes.ts";

export interface Fix {
  suggestion?: string;
  advice: string;
  /** The files that the broken link was probably intended to point to. */
  files: VaultFile[];
}

/** Maps each case-folded title and alias to its note. */
const otherNamesIn = memoizeWeak(({ vault }: LinkGraph) => {
  const names = new Map<string, { note: Note; kind: string }>();
  const notes = vault.linkable.filter((file) => file instanceof Note).reverse();
  for (const note of notes) {
    const { title } = note;
    if (title !== note.name) names.set(fold(title), { note, kind: "the title" });
  }
  for (const note of notes) for (const alias of note.aliases) names.set(fold(alias), { note, kind: "an alias" });
  return names;
});
const fuzzyIndexOf = memoizeWeak(({ vault }: LinkGraph) => new FuzzyIndex(vault.linkable.map(({ name }) => name)));
/** Indexes attachments by name without extension, to fix links that omit the extension. */
const attachmentsByStemIn = memoizeWeak(({ vault }: LinkGraph) => {
  const attachments = vault.linkable.filter((file) => !(file instanceof Note));
  return new Map(attachments.map((file) => [file.foldedName.replace(/\.[^.]*$/, ""), file]));
});

const fixAt = (file: VaultFile, files: VaultFile[]): Fix => ({
  suggestion: withoutNoteExtension(file.vaultPath),
  advice: `there is "${file.path}"`,
  files,
});

function fixForName(name: string, graph: LinkGraph): Fix | null {
  const { resolver } = graph;
  const sameName = resolver.candidates(name);
  if (sameName[0]) return fixAt(sameName[0], sameName);
  const { note, kind } = otherNamesIn(graph).get(fold(name)) ?? {};
  if (note) {
    const suggestion = resolver.candidates(note.name).length > 1 ? withoutNoteExtension(note.vaultPath) : note.name;
    return { suggestion, advice: `it is ${kind} of "${note.path}"; write [[${suggestion}|${name}]]`, files: [note] };
  }
  const near = fuzzyIndexOf(graph).nearest(name);
  if (near) return { suggestion: near, advice: `did you mean "${near}"?`, files: resolver.candidates(near) };
  const attachment = attachmentsByStemIn(graph).get(fold(name));
  return attachment ? fixAt(attachment, resolver.candidates(attachment.name)) : null;
}

const fixesIn = memoizeWeak((graph: LinkGraph) => memoize((name: string) => fixForName(name, graph)));

function fixForTarget(target: string, source: VaultFile, graph: LinkGraph): Fix | null {
  const slashed = target.replaceAll("\\", "/");
  const meant = slashed === target ? undefined : graph.resolver.resolve(slashed, source);
  if (meant) return { suggestion: slashed, advice: `write it with forward slashes: "${slashed}"`, files: [meant] };
  return fixesIn(graph)(withoutNoteExtension(fileNameOf(slashed)));
}

/** Returns the most likely fix for a broken link, or null if there is none. */
export function fixFor(link: Link, source: VaultFile, graph: LinkGraph): Fix | null {
  const isPlausible = (file: VaultFile): boolean => isPlausibleFix(file, link, source, graph);
  if (!graph.isFollowedByBrowser(link, source)) {
    const fix = fixForTarget(link.target, source, graph);
    return fix?.files.slice(0, 1).every(isPlausible) ? fix : null;
  }
  const name = link.target.replace(/\?.*|\/$|\.html$/, "");
  const files = fixForTarget(name, source, graph)?.files.filter(isPlausible) ?? [];
  const file = nearestTo(source.path, files);
  // Never suggest an index or README page: many folders have one, so a matching name means little.
  if (!file || isFolderIndex(file)) return null;
  // On a site, a template tag or HTML link may not resolve relative to the note, so suggest no replacement path.
  if (link.writtenAs && source.site) return { advice: `there is "${file.path}"`, files };
  const suggestion = pathFrom(source.folder, file.path);
  return { suggestion, advice: `did you mean "${suggestion}"?`, files };
}
