// Copies of a vault's files have their own reader, so they can be redacted and their problems are logged apart.
import { Canvas } from "./canvas.ts";
import { VaultFile } from "./file.ts";
import { Note } from "./note.ts";
import type { Probe } from "./probe.ts";
import { ProblemLog } from "./problems.ts";
import { Reader } from "./read.ts";
import type { Redactor } from "./redaction.ts";

/** File objects, and the reader that they share. */
export interface FileSet {
  files: VaultFile[];
  reader: Reader;
}

const originals = new WeakMap<VaultFile, VaultFile>();
/** The settings with which a reader of a live vault was made. What its redactor removes can depend on them. */
const settingsOf = new WeakMap<Reader, Probe>();

function copyOf(file: VaultFile, reader: Reader): VaultFile {
  const Kind = file instanceof Note ? Note : file instanceof Canvas ? Canvas : VaultFile;
  const copy = new Kind(file.path, file.fileName, file.location, reader, file.vaultPath);
  originals.set(copy, file);
  return copy;
}

export function copyFiles(files: VaultFile[], redactor: Redactor | undefined): FileSet {
  const reader = new Reader(new ProblemLog(), redactor);
  return { files: files.map((file) => copyOf(file, reader)), reader };
}

/**
 * Copies the files of a live vault. The copies of unchanged notes are taken from `earlier`, with all that is known
 * about them, so `earlier` must have been made with the same kind of redactor.
 */
export function copyLiveFiles(
  files: VaultFile[],
  redactor: Redactor | undefined,
  settings: Probe,
  earlier: FileSet | undefined,
): FileSet {
  if (!earlier || !settingsOf.get(earlier.reader)?.isCurrent()) {
    const fresh = copyFiles(files, redactor);
    // As in a `Listing`, a note's text must always match the data already derived from it.
    fresh.reader.cacheSources();
    settingsOf.set(fresh.reader, settings);
    return fresh;
  }
  const { reader } = earlier;
  const current = new Set<VaultFile | undefined>(files);
  const reused = new Map<string, VaultFile>();
  for (const copy of earlier.files) {
    if (copy instanceof Note && current.has(originals.get(copy))) reused.set(copy.path, copy);
    else reader.release(copy);
  }
  reader.problems.keepOnly((path) => reused.has(path));
  return { files: files.map((file) => reused.get(file.path) ?? copyOf(file, reader)), reader };
}
