import { posix } from "node:path";
import { append, cached, countBefore } from "../../common/collections.ts";
import { fileNameOf, folderOf, OTHER_NOTE_EXTENSIONS } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";

/** Up to this many files of one name are looked through each time. For more, answers are kept. */
const FEW = 16;

const isRelative = (path: string): boolean => path.startsWith("./") || path.startsWith("../");

/** Whether a target that has the file's name is its whole path, with or without `.md`. */
const spellsPathOf = ({ vaultPath }: VaultFile, target: string): boolean =>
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

/** `files` are in path order, so those under a folder stand together. The first wins a tie. */
function shortestWithin(files: VaultFile[], prefix: string): VaultFile | null {
  let shortest: VaultFile | null = null;
  for (let index = countBefore(files, ({ vaultPath }) => vaultPath < prefix); index < files.length; index++) {
    const file = files[index];
    if (!file?.vaultPath.startsWith(prefix)) break;
    if (!shortest || file.foldedPath.length < shortest.foldedPath.length) shortest = file;
  }
  return shortest;
}

/** What is known of a target whichever note links to it. */
interface Options {
  /** All the files of its name. */
  files: VaultFile[];
  /** Folded, and ending in their whole file name. */
  path: string;
  fromRoot: VaultFile | undefined;
  /** Those whose path ends in `path`, and the shortest of them. */
  candidates: VaultFile[];
  shortest: VaultFile | undefined;
}

/** Finds the file that a link's target means. `docs/specs/reading-rules.md` gives the steps. */
export class Resolver {
  /** The first file of each folded name. A note's is without `.md`, as links spell it. */
  private readonly notesByName = new Map<string, VaultFile>();
  private readonly othersByName = new Map<string, VaultFile>();
  private readonly hasOtherNotes: boolean = false;
  /** For a file whose name others have too, all of them. */
  private readonly namesakes = new Map<VaultFile, VaultFile[]>();
  private readonly options = new Map<string, Options>();
  private readonly byEnding = new Map<VaultFile[], Map<string, VaultFile[]>>();
  private readonly byFolder = new Map<VaultFile[], Map<string, VaultFile | null>>();
  private readonly sharesMostNames: boolean;

  /** `files` are in the order of their `vaultPath`. */
  constructor(files: VaultFile[]) {
    for (const file of files) {
      const isMd = file instanceof Note && file.fileName.length === file.name.length + ".md".length;
      const byName = isMd ? this.notesByName : this.othersByName;
      const name = isMd ? file.foldedName : fold(file.fileName);
      if (!isMd && file instanceof Note) this.hasOtherNotes = true;
      const first = byName.get(name);
      if (first) this.addNamesake(first, file);
      else byName.set(name, file);
    }
    this.sharesMostNames = this.namesakes.size * 2 > files.length;
  }

  resolve(target: string, source: VaultFile): VaultFile | undefined {
    if (target === "") return source;
    if (!this.sharesMostNames) {
      const hasFolder = target.includes("/");
      const first = this.firstNamed(fold(hasFolder ? fileNameOf(target) : target));
      // Nearly every link names the only file of its name, by that name or by its whole path.
      if (!first || (!this.namesakes.has(first) && (!hasFolder || spellsPathOf(first, target)))) return first;
    }
    const options = this.optionsFor(target);
    return this.exactMatch(options, source) ?? this.nearest(options, source);
  }

  /** Whether a target may lead to different files from different notes. */
  dependsOnSource(target: string): boolean {
    return target === "" || target.includes("./") || this.optionsFor(target).files.length > 1;
  }

  /** Every file that a name, or the end of a path, fits. */
  candidates(target: string): VaultFile[] {
    return this.optionsFor(target).candidates;
  }

  /** The files among which `resolve` had to pick `found` without a clear reason; none if it had one. */
  rivals(target: string, source: VaultFile, found: VaultFile): VaultFile[] {
    if (target === "" || !this.namesakes.has(found) || found.folder === source.folder) return [];
    return this.exactMatch(this.optionsFor(target), source) ? [] : this.candidates(target);
  }

  /** Whether only the source's folder gives `found`, which a search by the end of the path would not. */
  needsSourceFolder(target: string, source: VaultFile, found: VaultFile): boolean {
    if (!this.namesakes.has(found) || !target.includes("/") || target.startsWith("/") || isRelative(target))
      return false;
    const isFromRoot = found.foldedPath === pathOf([found], target);
    return !isFromRoot && found !== this.nearest(this.optionsFor(target), source);
  }

  private addNamesake(first: VaultFile, file: VaultFile): void {
    const files = cached(this.namesakes, first, () => [first]);
    files.push(file);
    this.namesakes.set(file, files);
  }

  /** As written if it has a dot and some file has that name, else with `.md`, else as any other file is named. */
  private firstNamed(name: string): VaultFile | undefined {
    if (!name.includes(".")) return this.notesByName.get(name) ?? this.otherNote(name) ?? this.othersByName.get(name);
    const asWritten = name.endsWith(".md") ? this.notesByName.get(name.slice(0, -3)) : this.othersByName.get(name);
    return asWritten ?? this.notesByName.get(name) ?? this.otherNote(name);
  }

  private otherNote(name: string): VaultFile | undefined {
    if (!this.hasOtherNotes) return undefined;
    return OTHER_NOTE_EXTENSIONS.map((extension) => this.othersByName.get(name + extension)).find(Boolean);
  }

  private optionsFor(target: string): Options {
    return cached(this.options, target, () => {
      const first = this.firstNamed(fold(fileNameOf(target)));
      const files = first ? (this.namesakes.get(first) ?? [first]) : [];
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
    const spelled = (exactly: string): VaultFile | undefined =>
      this.endingIn(files, path).find(({ vaultPath }) => vaultPath === exactly);
    // Where `a.md` and `A.md` both exist, the spelling decides.
    return found && (spelled(target) ?? spelled(`${target}.md`) ?? found);
  }

  private exactMatch({ files, path, fromRoot }: Options, source: VaultFile): VaultFile | undefined {
    if (fromRoot || path.startsWith("/") || !path.includes("/")) return fromRoot;
    return this.at(files, posix.join(folderOf(source.foldedPath), path));
  }

  private at(files: VaultFile[], path: string): VaultFile | undefined {
    const shortest = this.shortest(this.endingIn(files, path), EVERYWHERE);
    return shortest?.foldedPath === path ? shortest : undefined;
  }

  private endingIn(files: VaultFile[], ending: string): VaultFile[] {
    if (!ending.includes("/")) return files;
    if (files.length <= FEW) return files.filter((file) => endsIn(file, ending));
    return cached(this.byEnding, files, () => groupByEnding(files)).get(ending) ?? [];
  }

  private nearest({ candidates, shortest }: Options, { vaultPath }: VaultFile): VaultFile | undefined {
    return this.shortest(candidates, vaultPath.slice(0, vaultPath.lastIndexOf("/") + 1)) ?? shortest;
  }

  private shortest(files: VaultFile[], prefix: string): VaultFile | null {
    if (files.length <= FEW) return shortestWithin(files, prefix);
    return cached(
      cached(this.byFolder, files, () => new Map()),
      prefix,
      () => shortestWithin(files, prefix),
    );
  }
}

/** The folded target, ending in the whole file name of the files that it names. */
function pathOf([file]: VaultFile[], target: string): string {
  const folders = target.slice(0, target.lastIndexOf("/") + 1);
  return fold(folders) + fileNameOf(file?.foldedPath ?? "");
}
