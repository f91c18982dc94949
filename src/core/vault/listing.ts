import type { VaultFile } from "./file.ts";
import { ProblemLog } from "./problems.ts";
import type { Reader } from "./read.ts";
import { Stamp } from "./stamp.ts";
import { type Location, statOrNothing } from "./system.ts";
import { walk } from "./walk.ts";

/** Which folder is walked, and what its entries become. */
export interface Survey {
  root: string;
  leftOut?: string;
  make(path: string, name: string, location: Location, reader: Reader): VaultFile;
}

/** A folder, or an entry such as a symbolic link, on which the list of files depends. */
export interface Landmark {
  location: Location;
  isFolder: boolean;
  stamp: Stamp;
}

/** What a walk found. The files are made by `survey.make`. */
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

/** The files under a folder at one moment, for a process that stays. A file that has not changed keeps its object. */
export class Listing {
  private constructor(
    private readonly survey: Survey,
    readonly reader: Reader,
    private walked: Walked,
    readonly files: VaultFile[],
  ) {}

  static of(survey: Survey, reader: Reader): Listing {
    // Never let go of, so that the text of a note is always the one that its facts came from.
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

  /** Looks at every folder and file. Gives this very listing if nothing has changed. */
  refreshed(): Listing {
    const { survey, reader } = this;
    // File systems that count whole seconds, such as FAT, may not mark a folder whose entries change.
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

  /** Forgets the bytes and problems of every file that is not in this listing, and of the settings. */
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
