import type { VaultFile } from "./file.ts";
import { ProblemLog } from "./problems.ts";
import type { Reader } from "./read.ts";
import { Stamp } from "./stamp.ts";
import { type Location, statOrNothing } from "./system.ts";
import { walk } from "./walk.ts";

/** Describes a walk: the folder to list, a subfolder to skip, and a factory for the file objects. */
export interface Survey {
  root: string;
  leftOut?: string;
  make(path: string, name: string, location: Location, reader: Reader): VaultFile;
}

/** A folder or symbolic link that the file list depends on. If it changes, the walk must be repeated. */
export interface Landmark {
  location: Location;
  isFolder: boolean;
  stamp: Stamp;
}

/** The result of a walk. Each entry is an argument list for `WalkSpec.make`. */
interface Walked {
  entries: Parameters<Survey["make"]>[];
  landmarks: Landmark[];
  problems: ProblemLog;
}

function walked({ root, leftOut }: Survey, reader: Reader): Walked {
  const landmarks: Landmark[] = [];
  const problems = new ProblemLog();
  const onLook = (location: Location, isFolder: boolean): void =>
    void landmarks.push({ location, isFolder, stamp: Stamp.of(location) });
  const found = walk(root, problems, (path, name, location) => ({ path, name, location }), leftOut, onLook);
  return { entries: found.map(({ path, name, location }) => [path, name, location, reader]), landmarks, problems };
}

/**
 * A snapshot of the files under a folder, for long-running processes. Unchanged files keep their objects across
 * refreshes.
 */
export class Listing {
  private constructor(
    private readonly survey: Survey,
    readonly reader: Reader,
    private walked: Walked,
    readonly files: VaultFile[],
  ) {}

  static of(survey: Survey, reader: Reader): Listing {
    // Keep the source cache on for good, so that a note's text always matches the data already derived from it.
    reader.keepSources();
    const found = walked(survey, reader);
    const lookedAt = Date.now();
    const files = found.entries.map((entry) => stamped(survey.make(...entry), lookedAt));
    reader.problems.addAll(found.problems);
    return new Listing(survey, reader, found, files);
  }

  get landmarks(): Landmark[] {
    return this.walked.landmarks;
  }

  /** Checks every folder and file for changes. Returns `this` if nothing changed, and a new listing otherwise. */
  refreshed(): Listing {
    const { survey, reader } = this;
    // File systems with whole-second timestamps, such as FAT, may not update a folder's times, so they are always
    // walked again.
    const hasSameNames = this.landmarks.every(
      ({ location, stamp }) => !stamp.isCoarse && stamp.holds(statOrNothing(location)),
    );
    const found = hasSameNames ? this.walked : walked(survey, reader);
    const byPath = hasSameNames ? undefined : new Map(this.files.map((file) => [file.path, file]));
    const lookedAt = Date.now();
    let hasChanged =
      !hasSameNames &&
      (found.entries.length !== this.files.length ||
        JSON.stringify(found.problems.all()) !== JSON.stringify(this.walked.problems.all()));
    const files = found.entries.map((entry, index) => {
      const known = byPath ? byPath.get(entry[0]) : this.files[index];
      if (known?.stamp?.holds(statOrNothing(entry[2]))) return known;
      hasChanged = true;
      return stamped(survey.make(...entry), lookedAt);
    });
    reader.isTorn = false;
    if (hasChanged) return new Listing(survey, reader, found, files);
    this.walked = found;
    return this;
  }

  /**
   * Drops the cached bytes and problems of files that changed or disappeared since `earlier`, and the settings'
   * problems.
   */
  dropOthers(earlier: Listing): void {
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

function stamped(file: VaultFile, lookedAt: number): VaultFile {
  file.stampWith(statOrNothing(file.location), lookedAt);
  return file;
}
