import { realpathSync, type Stats, statSync } from "node:fs";

/** A path for the system: bytes when a name in it is not UTF-8. */
export type Location = string | Buffer;

export function statOrNothing(location: Location): Stats | undefined {
  try {
    return statSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function realPathOrSame(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export const isFolder = (path: string): boolean => statOrNothing(path)?.isDirectory() === true;
