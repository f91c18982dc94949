import { posix } from "node:path";
import { append, cached, countBefore } from "../../common/collections.ts";
import { fileNameOf, folderOf, OTHER_NOTE_EXTENSIONS } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";

/** Lists of same-named files up to this length are scanned on every lookup. Longer lists are indexed and cached. */
const MAX_LINEAR_SCAN = 16;

const isRelative = (path: string): boolean => path.startsWith("./") || path.startsWith("../");

/** True if `target` is the file's full path, with or without `.md`. Assumes that the file names already match. */
const isFullPathOf = ({ vaultPath }: VaultFile, target: string): boolean =>
  vaultPath.startsWith(target) && !vaultPath.includes("/", target.length);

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

const EVERYWHERE = "";

/** Returns the file under `prefix` with the shortest path; the first wins a tie. `files` must be sorted by path. */
function shortestWithin(files: VaultFile[], prefix: string): VaultFile | null {
  let shortest: VaultFile | null = null;
  for (let index = countBefore(files, ({ vaultPath }) => vaultPath < prefix); index < files.length; index++) {
    const file = files[index];
    if (!file?.vaultPath.startsWith(prefix)) break;
    if (!shortest || file.foldedPath.length < shortest.foldedPath.length) shortest = file;
  }
  return shortest;
}

/** The part of resolving a link target that does not depend on the linking note, and so can be cached. */
interface TargetMatches {
  /** All files with the target's file name. */
  files: VaultFile[];
  /** The case-folded target, with the full file name including its extension. */
  path: string;
  fromRoot: VaultFile | undefined;
  /** The files whose path ends in `path`. `shortest` is the one with the shortest path. */
  candidates: VaultFile[];
  shortest: VaultFile | undefined;
}

/** Resolves a link target to a file as Obsidian does. `docs/specs/reading-rules.md` describes the steps. */
export class Resolver {
  /** Maps each case-folded name to the first note with that name. Keys omit `.md`, as links do. */
  private readonly notesByName = new Map<string, VaultFile>();
  private readonly othersByName = new Map<string, VaultFile>();
  private readonly hasOtherNotes: boolean = false;
  /** Maps each file that shares its name with others to all files with that name. */
  private readonly sameNameFiles = new Map<VaultFile, VaultFile[]>();
  private readonly matches = new Map<string, TargetMatches>();
  private readonly byEnding = new Map<VaultFile[], Map<string, VaultFile[]>>();
  private readonly byFolder = new Map<VaultFile[], Map<string, VaultFile | null>>();
  private readonly sharesMostNames: boolean;

  /** `files` must be sorted by `vaultPath`. */
  constructor(files: VaultFile[]) {
    for (const file of files) {
      const isMd = file instanceof Note && file.fileName.length === file.name.length + ".md".length;
      const byName = isMd ? this.notesByName : this.othersByName;
      const name = isMd ? file.foldedName : fold(file.fileName);
      if (!isMd && file instanceof Note) this.hasOtherNotes = true;
      const first = byName.get(name);
      if (first) this.addSameName(first, file);
      else byName.set(name, file);
    }
    this.sharesMostNames = this.sameNameFiles.size * 2 > files.length;
  }

  resolve(target: string, source: VaultFile): VaultFile | undefined {
    if (target === "") return source;
    if (!this.sharesMostNames) {
      const hasFolder = target.includes("/");
      const first = this.firstNamed(fold(hasFolder ? fileNameOf(target) : target));
      // Fast path: almost every link points to a file with a unique name, by that name or by its full path.
      if (!first || (!this.sameNameFiles.has(first) && (!hasFolder || isFullPathOf(first, target)))) return first;
    }
    const matches = this.matchesFor(target);
    return this.exactMatch(matches, source) ?? this.nearest(matches, source);
  }

  /** True if the target may resolve to different files depending on the note that contains the link. */
  dependsOnSource(target: string): boolean {
    return target === "" || target.includes("./") || this.matchesFor(target).files.length > 1;
  }

  /** Returns every file whose name or path suffix matches the target. */
  candidates(target: string): VaultFile[] {
    return this.matchesFor(target).candidates;
  }

  /** Returns all files that an ambiguous target matches, or an empty list if `found` was the clear choice. */
  ambiguousMatches(target: string, source: VaultFile, found: VaultFile): VaultFile[] {
    if (target === "" || !this.sameNameFiles.has(found) || found.folder === source.folder) return [];
    return this.exactMatch(this.matchesFor(target), source) ? [] : this.candidates(target);
  }

  /**
   * True if the target resolves to `found` only as a path relative to the source's folder, not by matching a path
   * suffix.
   */
  needsSourceFolder(target: string, source: VaultFile, found: VaultFile): boolean {
    if (!this.sameNameFiles.has(found) || !target.includes("/") || target.startsWith("/") || isRelative(target))
      return false;
    const isFromRoot = found.foldedPath === pathOf([found], target);
    return !isFromRoot && found !== this.nearest(this.matchesFor(target), source);
  }

  private addSameName(first: VaultFile, file: VaultFile): void {
    const files = cached(this.sameNameFiles, first, () => [first]);
    files.push(file);
    this.sameNameFiles.set(file, files);
  }

  /**
   * Returns the first file with this name. A name with a dot is tried as written first, any other as a note name first.
   */
  private firstNamed(name: string): VaultFile | undefined {
    if (!name.includes(".")) return this.notesByName.get(name) ?? this.otherNote(name) ?? this.othersByName.get(name);
    const asWritten = name.endsWith(".md") ? this.notesByName.get(name.slice(0, -3)) : this.othersByName.get(name);
    return asWritten ?? this.notesByName.get(name) ?? this.otherNote(name);
  }

  private otherNote(name: string): VaultFile | undefined {
    if (!this.hasOtherNotes) return undefined;
    return OTHER_NOTE_EXTENSIONS.map((extension) => this.othersByName.get(name + extension)).find(Boolean);
  }

  private matchesFor(target: string): TargetMatches {
    return cached(this.matches, target, () => {
      const first = this.firstNamed(fold(fileNameOf(target)));
      const files = first ? (this.sameNameFiles.get(first) ?? [first]) : [];
      const path = pathOf(files, target);
      const candidates = this.endingIn(files, path);
      const shortest = this.shortest(candidates, EVERYWHERE) ?? undefined;
      return {
        files,
        path,
        fromRoot: this.fromRoot(files, path, target),
        candidates,
        shortest,
      };
    });
  }

  private fromRoot(files: VaultFile[], path: string, target: string): VaultFile | undefined {
    if (path.startsWith("/")) return this.at(files, posix.normalize(path).slice(1));
    const found = isRelative(path) ? undefined : this.at(files, path);
    const withExactPath = (exactly: string): VaultFile | undefined =>
      this.endingIn(files, path).find(({ vaultPath }) => vaultPath === exactly);
    // If both `a.md` and `A.md` exist, prefer the one that matches the target's case.
    return found && (withExactPath(target) ?? withExactPath(`${target}.md`) ?? found);
  }

  private exactMatch({ files, path, fromRoot }: TargetMatches, source: VaultFile): VaultFile | undefined {
    if (fromRoot || path.startsWith("/") || !path.includes("/")) return fromRoot;
    return this.at(files, posix.join(folderOf(source.foldedPath), path));
  }

  private at(files: VaultFile[], path: string): VaultFile | undefined {
    const shortest = this.shortest(this.endingIn(files, path), EVERYWHERE);
    return shortest?.foldedPath === path ? shortest : undefined;
  }

  private endingIn(files: VaultFile[], ending: string): VaultFile[] {
    if (!ending.includes("/")) return files;
    if (files.length <= MAX_LINEAR_SCAN) return files.filter((file) => endsIn(file, ending));
    return cached(this.byEnding, files, () => groupByEnding(files)).get(ending) ?? [];
  }

  private nearest({ candidates, shortest }: TargetMatches, { vaultPath }: VaultFile): VaultFile | undefined {
    return this.shortest(candidates, vaultPath.slice(0, vaultPath.lastIndexOf("/") + 1)) ?? shortest;
  }

  private shortest(files: VaultFile[], prefix: string): VaultFile | null {
    if (files.length <= MAX_LINEAR_SCAN) return shortestWithin(files, prefix);
    return cached(
      cached(this.byFolder, files, () => new Map()),
      prefix,
      () => shortestWithin(files, prefix),
    );
  }
}

/** Returns the case-folded target, with its last segment replaced by the matching files' full file name. */
function pathOf([file]: VaultFile[], target: string): string {
  const folders = target.slice(0, target.lastIndexOf("/") + 1);
  return fold(folders) + fileNameOf(file?.foldedPath ?? "");
}
