import { lstatSync, realpathSync, type Stats, statSync } from "node:fs";

/** A path for the system: bytes when a name in it is not UTF-8. */
export type Location = string | Buffer;

export function statOrNothing(location: Location): Stats | undefined {
  try {
    return statSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Also true of a link that leads nowhere. */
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

export const isFolder = (path: string): boolean => statOrNothing(path)?.isDirectory() === true;
