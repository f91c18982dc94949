import { posix } from "node:path";
import { append, cached, countBefore } from "../common/collections.ts";
import { fold } from "../common/text.ts";
import { fileWithPath, type VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { fileNameOf } from "../vault/paths.ts";

/** Up to this many files of one name are looked through each time. For more, answers are kept. */
const FEW = 16;

const isRelative = (path: string): boolean => path.startsWith("./") || path.startsWith("../");

/** Whether a target that has the file's name is its whole path, with or without `.md`. */
const spellsPathOf = ({ path }: VaultFile, target: string): boolean =>
  path.startsWith(target) && !path.includes("/", target.length);

const endsIn = ({ foldedPath }: VaultFile, ending: string): boolean =>
  foldedPath.endsWith(ending) && (foldedPath[foldedPath.length - ending.length - 1] ?? "/") === "/";

function groupByEnding(files: VaultFile[]): Map<string, VaultFile[]> {
  const groups = new Map<string, VaultFile[]>();
  for (const file of files) {
    const path = file.foldedPath;
    append(groups, path, file);
    for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1))
      append(groups, path.slice(slash + 1), file);
  }
  return groups;
}

/** `files` are in path order, so those under a folder stand together, and the first wins a tie. */
function shortestUnder(files: VaultFile[], folder: string): VaultFile | null {
  const prefix = folder === "" ? "" : `${folder}/`;
  let shortest: VaultFile | null = null;
  for (let index = countBefore(files, ({ path }) => path < prefix); index < files.length; index++) {
    const file = files[index];
    if (!file?.path.startsWith(prefix)) break;
    if (!shortest || file.foldedPath.length < shortest.foldedPath.length) shortest = file;
  }
  return shortest;
}

/** Finds the file that a link's target means. `docs/specs/reading-rules.md` gives the steps. */
export class Resolver {
  /** The first file of each folded name. A note's is without `.md`, as links spell it. */
  private readonly notesByName = new Map<string, VaultFile>();
  private readonly attachmentsByName = new Map<string, VaultFile>();
  /** For a file whose name others have too, all of them. */
  private readonly namesakes = new Map<VaultFile, VaultFile[]>();
  private readonly byEnding = new Map<VaultFile[], Map<string, VaultFile[]>>();
  private readonly byFolder = new Map<VaultFile[], Map<string, VaultFile | null>>();

  /** `files` are in path order. */
  constructor(files: VaultFile[]) {
    for (const file of files) {
      const byName = file instanceof Note ? this.notesByName : this.attachmentsByName;
      const name = file.foldedName;
      const first = byName.get(name);
      if (first) this.addNamesake(first, file);
      else byName.set(name, file);
    }
  }

  resolve(target: string, source: VaultFile): VaultFile | undefined {
    if (target === "") return source;
    const hasFolder = target.includes("/");
    const first = this.firstNamed(fold(hasFolder ? fileNameOf(target) : target));
    // Nearly every link names the only file of its name, by that name or by its whole path.
    if (!first || (!this.namesakes.has(first) && (!hasFolder || spellsPathOf(first, target)))) return first;
    return this.choose(this.namesakes.get(first) ?? [first], target, source);
  }

  /** Every file that a name, or the end of a path, fits. */
  candidates(target: string): VaultFile[] {
    const files = this.namesakesOf(target);
    return this.endingIn(files, pathOf(files, target));
  }

  /** The files among which `resolve` had to pick `found` without a clear reason; none if it had one. */
  rivals(target: string, source: VaultFile, found: VaultFile): VaultFile[] {
    if (target === "" || !this.namesakes.has(found) || found.folder === source.folder) return [];
    return this.exactMatch(this.namesakesOf(target), target, source) ? [] : this.candidates(target);
  }

  /** Whether only the source's folder gives `found`, which a search by the end of the path would not. */
  needsSourceFolder(target: string, source: VaultFile, found: VaultFile): boolean {
    if (!this.namesakes.has(found) || !target.includes("/") || target.startsWith("/") || isRelative(target))
      return false;
    const isFromRoot = found.foldedPath === pathOf([found], target);
    return !isFromRoot && found !== this.nearest(this.candidates(target), source);
  }

  private addNamesake(first: VaultFile, file: VaultFile): void {
    const files = cached(this.namesakes, first, () => [first]);
    files.push(file);
    this.namesakes.set(file, files);
  }

  /** As written if it has a dot and some file has that name, else with `.md`. */
  private firstNamed(name: string): VaultFile | undefined {
    if (!name.includes(".")) return this.notesByName.get(name);
    const asWritten = name.endsWith(".md") ? this.notesByName.get(name.slice(0, -3)) : this.attachmentsByName.get(name);
    return asWritten ?? this.notesByName.get(name);
  }

  private namesakesOf(target: string): VaultFile[] {
    const first = this.firstNamed(fold(fileNameOf(target)));
    return first ? (this.namesakes.get(first) ?? [first]) : [];
  }

  private choose(files: VaultFile[], target: string, source: VaultFile): VaultFile | undefined {
    return this.exactMatch(files, target, source) ?? this.nearest(this.endingIn(files, pathOf(files, target)), source);
  }

  private exactMatch(files: VaultFile[], target: string, source: VaultFile): VaultFile | undefined {
    const path = pathOf(files, target);
    if (path.startsWith("/")) return this.at(files, posix.normalize(path).slice(1));
    const fromRoot = isRelative(path) ? undefined : this.at(files, path);
    // Where `a.md` and `A.md` both exist, the spelling decides.
    if (fromRoot) return fileWithPath(files, target) ?? fileWithPath(files, `${target}.md`) ?? fromRoot;
    return path.includes("/") ? this.at(files, posix.join(fold(source.folder), path)) : undefined;
  }

  private at(files: VaultFile[], path: string): VaultFile | undefined {
    const shortest = this.shortest(this.endingIn(files, path), "");
    return shortest?.foldedPath === path ? shortest : undefined;
  }

  private endingIn(files: VaultFile[], ending: string): VaultFile[] {
    if (!ending.includes("/")) return files;
    if (files.length <= FEW) return files.filter((file) => endsIn(file, ending));
    return cached(this.byEnding, files, () => groupByEnding(files)).get(ending) ?? [];
  }

  private nearest(files: VaultFile[], source: VaultFile): VaultFile | undefined {
    return this.shortest(files, source.folder) ?? this.shortest(files, "") ?? undefined;
  }

  private shortest(files: VaultFile[], folder: string): VaultFile | null {
    if (files.length <= FEW) return shortestUnder(files, folder);
    return cached(
      cached(this.byFolder, files, () => new Map()),
      folder,
      () => shortestUnder(files, folder),
    );
  }
}

/** The folded target, ending in the whole file name of the files that it names. */
function pathOf([file]: VaultFile[], target: string): string {
  const folders = target.slice(0, target.lastIndexOf("/") + 1);
  return fold(folders) + fileNameOf(file?.foldedPath ?? "");
}
