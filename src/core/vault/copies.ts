// Copies a vault's file objects. The copies get their own reader, so they can be redacted and log problems separately.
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
/**
 * For each reader of a live vault's copies, the probe that read the settings. Redaction can depend on settings, so
 * copies are reused only while those are unchanged.
 */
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
 * Copies the files of a live vault. Reuses the copies of unchanged notes from `earlier`, including their cached data,
 * so `earlier` must have been made with the same kind of redactor.
 */
export function copyLiveFiles(
  files: VaultFile[],
  redactor: Redactor | undefined,
  settings: Probe,
  earlier: FileSet | undefined,
): FileSet {
  if (!earlier || !settingsOf.get(earlier.reader)?.isCurrent()) {
    const fresh = copyFiles(files, redactor);
    // Cache the sources, so that a note's text still matches the data parsed from it if the file changes on disk.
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
