import { lstatSync, realpathSync, type Stats, statSync } from "node:fs";

/** A path to pass to `fs`. It is a Buffer when part of the path is not valid UTF-8. */
export type Location = string | Buffer;

export function tryStat(location: Location): Stats | undefined {
  try {
    return statSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** True for any symbolic link, including a broken one. */
export function isSymbolicLink(location: Location): boolean {
  try {
    return lstatSync(location, { throwIfNoEntry: false })?.isSymbolicLink() === true;
  } catch {
    return false;
  }
}

export function realPathOrSame(path: Location): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path.toString();
  }
}

export const isFolder = (path: string): boolean => tryStat(path)?.isDirectory() === true;
