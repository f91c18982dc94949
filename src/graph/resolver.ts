import { posix } from "node:path";
import { append, cached } from "../common/collections.ts";
import { fold } from "../common/text.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { fileNameOf, folderOf } from "../vault/paths.ts";

/** The files whose paths end in the same segments, with the winner for every folder worked out once. */
class Namesakes {
  readonly byPath = new Map<string, VaultFile>();
  private readonly bestUnder = new Map<string, VaultFile>();
  private readonly folders = new Set<string>();

  constructor(readonly files: VaultFile[]) {
    for (const file of files) {
      const path = fold(file.path);
      if (!this.byPath.has(path)) this.byPath.set(path, file);
      this.folders.add(file.folder);
      for (let folder = file.folder; ; folder = folderOf(folder)) {
        if (file.path.length < (this.bestUnder.get(folder)?.path.length ?? Infinity)) this.bestUnder.set(folder, file);
        if (folder === "") break;
      }
    }
  }

  bestFrom(folder: string): VaultFile | undefined {
    return this.bestUnder.get(folder) ?? this.bestUnder.get("");
  }

  hasOneIn(folder: string): boolean {
    return this.folders.has(folder);
  }
}

const isRelative = (path: string): boolean => path.startsWith("./") || path.startsWith("../");

/** Whether a target that has the file's name is its whole path, with or without `.md`. */
const spellsPathOf = ({ path }: VaultFile, target: string): boolean =>
  path.startsWith(target) && !path.includes("/", target.length);

/** Finds the file that a link's target means. `docs/specs/reading-rules.md` gives the steps. */
export class Resolver {
  /** Without `.md`, as links spell them. */
  private readonly notesByName = new Map<string, VaultFile[]>();
  private readonly attachmentsByName = new Map<string, VaultFile[]>();
  /** For each file name that was needed, its files under every ending of their paths. */
  private readonly byEnding = new Map<string, Map<string, VaultFile[]>>();
  private readonly namesakes = new Map<string, Namesakes>();
  private knownWithNamesakes: Set<VaultFile> | undefined;

  /** `files` are in path order, which settles ties. */
  constructor(files: VaultFile[]) {
    for (const file of files)
      append(file instanceof Note ? this.notesByName : this.attachmentsByName, fold(file.name), file);
  }

  private get withNamesakes(): Set<VaultFile> {
    this.knownWithNamesakes ??= new Set(
      [...this.notesByName.values(), ...this.attachmentsByName.values()].filter((files) => files.length > 1).flat(),
    );
    return this.knownWithNamesakes;
  }

  resolve(target: string, source: VaultFile): VaultFile | undefined {
    if (target === "") return source;
    const name = target.includes("/") ? fileNameOf(target) : target;
    const files = this.filesNamed(fold(name));
    const sole = files?.length === 1 ? files[0] : undefined;
    // Nearly every link names the only file of its name, by that name or by its whole path.
    if (!files || (sole && (name.length === target.length || spellsPathOf(sole, target)))) return sole;
    const path = this.withExtension(target);
    return this.exactMatch(target, path, source) ?? this.endingIn(path)?.bestFrom(source.folder);
  }

  /** The files among which `resolve` had to pick without a clear reason; none if it had one. */
  rivals(target: string, source: VaultFile, found: VaultFile): VaultFile[] {
    if (!this.withNamesakes.has(found)) return [];
    const path = this.withExtension(target);
    if (this.exactMatch(target, path, source)) return [];
    const namesakes = this.endingIn(path);
    return namesakes && namesakes.files.length > 1 && !namesakes.hasOneIn(source.folder) ? namesakes.files : [];
  }

  /** Whether only the source's folder gives the answer, which a search by the end of the path would not. */
  needsSourceFolder(target: string, source: VaultFile, found: VaultFile): boolean {
    if (!this.withNamesakes.has(found) || !target.includes("/") || target.startsWith("/") || isRelative(target))
      return false;
    const path = this.withExtension(target);
    const exact = this.exactMatch(target, path, source);
    return exact !== undefined && fold(exact.path) !== path && exact !== this.endingIn(path)?.bestFrom(source.folder);
  }

  /** Every file that a name, or the end of a path, fits. */
  candidates(target: string): VaultFile[] {
    return this.endingIn(this.withExtension(target))?.files ?? [];
  }

  private withFileName(name: string): VaultFile[] | undefined {
    return name.endsWith(".md") ? this.notesByName.get(name.slice(0, -3)) : this.attachmentsByName.get(name);
  }

  /** As written if it has a dot and some file has that name, else with `.md`. */
  private filesNamed(name: string): VaultFile[] | undefined {
    return (name.includes(".") ? this.withFileName(name) : undefined) ?? this.notesByName.get(name);
  }

  /** The folded target, with `.md` unless some file has its name as written. */
  private withExtension(target: string): string {
    const path = fold(target);
    const name = fileNameOf(path);
    return name.includes(".") && this.withFileName(name) ? path : `${path}.md`;
  }

  private exactMatch(target: string, path: string, source: VaultFile): VaultFile | undefined {
    const paths = this.endingIn(fileNameOf(path))?.byPath;
    if (!paths) return undefined;
    if (path.startsWith("/")) return paths.get(posix.normalize(path).slice(1));
    const fromSource = (): VaultFile | undefined => paths.get(posix.join(fold(source.folder), path));
    if (isRelative(path)) return fromSource();
    const fromRoot = paths.get(path);
    if (!fromRoot) return path.includes("/") ? fromSource() : undefined;
    // Where `a.md` and `A.md` both exist, the spelling decides.
    const twins = this.endingIn(path);
    const hasTwin = twins !== undefined && twins.byPath.size < twins.files.length;
    return (hasTwin && twins.files.find((file) => file.path === target || file.path === `${target}.md`)) || fromRoot;
  }

  private endingIn(path: string): Namesakes | undefined {
    const name = fileNameOf(path);
    const files = this.withFileName(name);
    const fitting = files && cached(this.byEnding, name, () => groupByEnding(files)).get(path);
    return fitting && cached(this.namesakes, path, () => new Namesakes(fitting));
  }
}

function groupByEnding(files: VaultFile[]): Map<string, VaultFile[]> {
  const groups = new Map<string, VaultFile[]>();
  for (const file of files) {
    const path = fold(file.path);
    append(groups, path, file);
    for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1))
      append(groups, path.slice(slash + 1), file);
  }
  return groups;
}
