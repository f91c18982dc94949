import { cached } from "../common/collections.ts";
import { fold } from "../common/text.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { VaultFile } from "../vault/file.ts";
import { fileNameOf, withoutNoteExtension } from "../vault/paths.ts";
import { NearNames } from "./near-names.ts";

export interface Fix {
  suggestion: string;
  advice: string;
}

/** The likely fix for a target that leads nowhere, worked out once for each. */
export class LinkFixes {
  private readonly fixes = new Map<string, Fix | null>();
  private otherNames: Map<string, { note: VaultFile; kind: string }> | undefined;
  private nearNames: NearNames | undefined;

  constructor(private readonly graph: LinkGraph) {}

  for(target: string): Fix | null {
    return cached(this.fixes, target, () => this.find(withoutNoteExtension(fileNameOf(target))));
  }

  private find(name: string): Fix | null {
    const [elsewhere] = this.graph.resolver.candidates(name);
    if (elsewhere) return { suggestion: withoutNoteExtension(elsewhere.path), advice: `there is "${elsewhere.path}"` };
    const known = this.byOtherName().get(fold(name));
    if (known) {
      const suggestion = this.shortestTarget(known.note);
      return { suggestion, advice: `it is ${known.kind} of "${known.note.path}"; write [[${suggestion}|${name}]]` };
    }
    this.nearNames ??= new NearNames(this.graph.vault.files.map((file) => file.name));
    const near = this.nearNames.nearest(name);
    return near === undefined ? null : { suggestion: near, advice: `did you mean "${near}"?` };
  }

  private shortestTarget(file: VaultFile): string {
    return this.graph.resolver.candidates(file.name).length > 1 ? withoutNoteExtension(file.path) : file.name;
  }

  private byOtherName(): Map<string, { note: VaultFile; kind: string }> {
    if (!this.otherNames) {
      this.otherNames = new Map();
      const notes = this.graph.vault.notes.toReversed();
      for (const note of notes)
        if (note.title !== note.name) this.otherNames.set(fold(note.title), { note, kind: "the title" });
      for (const note of notes)
        for (const alias of note.aliases) this.otherNames.set(fold(alias), { note, kind: "an alias" });
    }
    return this.otherNames;
  }
}
