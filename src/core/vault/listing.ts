import type { VaultFile } from "./file.ts";
import { Fingerprint } from "./fingerprint.ts";
import { ProblemLog } from "./problems.ts";
import type { Reader } from "./read.ts";
import { type Location, tryStat } from "./system.ts";
import { walk } from "./walk.ts";

/** Describes a walk: the folder to list, a subfolder to skip, and a factory for the file objects. */
export interface WalkSpec {
  root: string;
  skippedFolder?: string;
  make(path: string, name: string, location: Location, reader: Reader): VaultFile;
}

/** A folder or symbolic link that the file list depends on. If it changes, the walk must be repeated. */
export interface WalkDependency {
  location: Location;
  isFolder: boolean;
  fingerprint: Fingerprint;
}

/** The result of a walk. Each entry is an argument list for `WalkSpec.make`. */
interface WalkResult {
  entries: Parameters<WalkSpec["make"]>[];
  dependencies: WalkDependency[];
  problems: ProblemLog;
}

function walked({ root, skippedFolder }: WalkSpec, reader: Reader): WalkResult {
  const dependencies: WalkDependency[] = [];
  const problems = new ProblemLog();
  const onVisit = (location: Location, isFolder: boolean): void =>
    void dependencies.push({ location, isFolder, fingerprint: Fingerprint.of(location) });
  const found = walk(root, problems, (path, name, location) => ({ path, name, location }), skippedFolder, onVisit);
  return { entries: found.map(({ path, name, location }) => [path, name, location, reader]), dependencies, problems };
}

/**
 * A snapshot of the files under a folder, for long-running processes. Unchanged files keep their objects across
 * refreshes.
 */
export class Listing {
  private constructor(
    private readonly spec: WalkSpec,
    readonly reader: Reader,
    private walked: WalkResult,
    readonly files: VaultFile[],
  ) {}

  static of(spec: WalkSpec, reader: Reader): Listing {
    // Keep the source cache on for good, so that a note's text always matches the data already derived from it.
    reader.cacheSources();
    const found = walked(spec, reader);
    const checkedAt = Date.now();
    const files = found.entries.map((entry) => withStats(spec.make(...entry), checkedAt));
    reader.problems.addAll(found.problems);
    return new Listing(spec, reader, found, files);
  }

  get dependencies(): WalkDependency[] {
    return this.walked.dependencies;
  }

  /** Checks every folder and file for changes. Returns `this` if nothing changed, and a new listing otherwise. */
  refreshed(): Listing {
    const { spec, reader } = this;
    // File systems with whole-second timestamps, such as FAT, may not update a folder's times, so they are always
    // walked again.
    const hasSameNames = this.dependencies.every(
      ({ location, fingerprint }) => !fingerprint.isCoarse && fingerprint.isCurrent(tryStat(location)),
    );
    const found = hasSameNames ? this.walked : walked(spec, reader);
    const byPath = hasSameNames ? undefined : new Map(this.files.map((file) => [file.path, file]));
    const checkedAt = Date.now();
    let hasChanged =
      !hasSameNames &&
      (found.entries.length !== this.files.length ||
        JSON.stringify(found.problems.all()) !== JSON.stringify(this.walked.problems.all()));
    const files = found.entries.map((entry, index) => {
      const known = byPath ? byPath.get(entry[0]) : this.files[index];
      if (known?.fingerprint?.isCurrent(tryStat(entry[2]))) return known;
      hasChanged = true;
      return withStats(spec.make(...entry), checkedAt);
    });
    reader.isTorn = false;
    if (hasChanged) return new Listing(spec, reader, found, files);
    this.walked = found;
    return this;
  }

  /**
   * Drops the cached bytes and problems of files that changed or disappeared since `earlier`, and the settings'
   * problems.
   */
  evictStale(earlier: Listing): void {
    const current = new Set(this.files);
    const kept = new Set<string>();
    for (const file of earlier.files) {
      if (current.has(file)) kept.add(file.path);
      else this.reader.release(file);
    }
    this.reader.problems.keepOnly((path) => kept.has(path));
    this.reader.problems.addAll(this.walked.problems);
  }
}

function withStats(file: VaultFile, checkedAt: number): VaultFile {
  file.recordStats(tryStat(file.location), checkedAt);
  return file;
}
