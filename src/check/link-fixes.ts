import { cached, rememberingWeakly } from "../common/collections.ts";
import { fileNameOf, nearestTo, pathFrom, withoutNoteExtension } from "../common/paths.ts";
import { fold } from "../common/text.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { standsForFolder } from "../graph/locator.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { NearNames } from "./near-names.ts";
import { mayBeMeant } from "./plausible-fixes.ts";

export interface Fix {
  suggestion?: string;
  advice: string;
  /** Those that the link may have meant. */
  files: VaultFile[];
}

/** The likely fix for a target that leads nowhere, worked out once for each. */
class LinkFixes {
  private readonly fixes = new Map<string, Fix | null>();
  private otherNames: Map<string, { note: VaultFile; kind: string }> | undefined;
  private nearNames: NearNames | undefined;
  private byStem: Map<string, VaultFile> | undefined;

  constructor(private readonly graph: LinkGraph) {}

  for(target: string, source: VaultFile): Fix | null {
    const slashed = target.replaceAll("\\", "/");
    const meant = slashed === target ? undefined : this.graph.resolver.resolve(slashed, source);
    if (meant) return { suggestion: slashed, advice: `write it with forward slashes: "${slashed}"`, files: [meant] };
    return cached(this.fixes, target, () => this.find(withoutNoteExtension(fileNameOf(slashed))));
  }

  private find(name: string): Fix | null {
    const { resolver, vault } = this.graph;
    const namesakes = resolver.candidates(name);
    const elsewhere = namesakes[0];
    if (elsewhere) return this.at(elsewhere, namesakes);
    const known = this.byOtherName().get(fold(name));
    if (known) {
      const suggestion = this.shortestTarget(known.note);
      const advice = `it is ${known.kind} of "${known.note.path}"; write [[${suggestion}|${name}]]`;
      return { suggestion, advice, files: [known.note] };
    }
    this.nearNames ??= new NearNames(vault.linkable.map((file) => file.name));
    const near = this.nearNames.nearest(name);
    if (near !== undefined)
      return { suggestion: near, advice: `did you mean "${near}"?`, files: resolver.candidates(near) };
    const attachment = this.attachmentsByStem().get(fold(name));
    return attachment ? this.at(attachment, resolver.candidates(attachment.name)) : null;
  }

  private at(file: VaultFile, files: VaultFile[]): Fix {
    return { suggestion: withoutNoteExtension(file.vaultPath), advice: `there is "${file.path}"`, files };
  }

  private shortestTarget(file: VaultFile): string {
    return this.graph.resolver.candidates(file.name).length > 1 ? withoutNoteExtension(file.vaultPath) : file.name;
  }

  /** For a link that leaves out an attachment's extension. */
  private attachmentsByStem(): Map<string, VaultFile> {
    this.byStem ??= new Map(
      this.graph.vault.linkable
        .filter((file) => !(file instanceof Note))
        .map((file) => [file.foldedName.replace(/\.[^.]*$/, ""), file]),
    );
    return this.byStem;
  }

  private byOtherName(): Map<string, { note: VaultFile; kind: string }> {
    if (!this.otherNames) {
      this.otherNames = new Map();
      const notes = this.graph.vault.linkable.filter((file) => file instanceof Note).reverse();
      for (const note of notes)
        if (note.title !== note.name) this.otherNames.set(fold(note.title), { note, kind: "the title" });
      for (const note of notes)
        for (const alias of note.aliases) this.otherNames.set(fold(alias), { note, kind: "an alias" });
    }
    return this.otherNames;
  }
}

const fixesIn = rememberingWeakly((graph: LinkGraph) => new LinkFixes(graph));

export function fixFor(link: Link, source: VaultFile, graph: LinkGraph): Fix | null {
  const isPlausible = (file: VaultFile): boolean => mayBeMeant(file, link, source, graph);
  if (!graph.isFollowedByBrowser(link, source)) {
    const fix = fixesIn(graph).for(link.target, source);
    return fix?.files.slice(0, 1).every(isPlausible) ? fix : null;
  }
  const name = link.target.replace(/\?.*|\/$|\.html$/, "");
  const files = fixesIn(graph).for(name, source)?.files.filter(isPlausible) ?? [];
  const file = nearestTo(source.path, files);
  // Every folder has its own, so another folder's is no likely fix.
  if (!file || standsForFolder(file)) return null;
  // In a site, a tag or HTML may not take a path from the note's folder.
  if (link.writtenAs && source.site) return { advice: `there is "${file.path}"`, files };
  const suggestion = pathFrom(source.folder, file.path);
  return { suggestion, advice: `did you mean "${suggestion}"?`, files };
}
