// Checks that file names are portable, since an archive is often unpacked on a different operating system.
import { groupBy } from "../common/collections.ts";
import { foldersOf } from "../common/paths.ts";

/**
 * True if the path would escape the target folder on Windows, where `\` separates folders and `C:\` starts an absolute
 * path.
 */
export const leavesFolder = (path: string): boolean => /^(?:[a-z]:)?[\\/]|(?:^|[\\/])\.\.(?:$|[\\/])/i.test(path);

const FORBIDDEN_CHARACTER = /[<>:"\\|?*]|[^ -\u{10ffff}]/u;
const DEVICE_NAME = /^(?:con|prn|aux|nul|(?:com|lpt)[0-9¹²³]) *(?:\.|$)/i;

function problemOnWindows(name: string): string | undefined {
  const character = FORBIDDEN_CHARACTER.exec(name)?.[0];
  if (character) return `it holds ${character < " " ? "a control character" : `"${character}"`}`;
  if (DEVICE_NAME.test(name)) return "it is that of a device";
  return /[. ]$/.test(name) ? "it ends in a dot or a space" : undefined;
}

/** Returns a warning for each name that Windows or macOS could not unpack unchanged. */
export function portabilityWarnings(paths: string[]): string[] {
  const folders = foldersOf(paths)
    .slice(1)
    .map((folder) => `${folder}/`);
  const entries = [...folders, ...paths];
  const bare = (entry: string): string => entry.replace(/\/$/, "");
  const clashes = [...groupBy(entries, (entry) => bare(entry).normalize("NFC").toLowerCase()).values()]
    .filter(({ length }) => length > 1)
    .map(
      (same) => `"${same.join('" and "')}" have one name, at least on Windows and macOS, so one may replace the other.`,
    );
  const forbidden = entries.flatMap((entry) => {
    const problem = problemOnWindows(bare(entry).split("/").at(-1) ?? "");
    return problem ? `Windows forbids the name "${entry}": ${problem}.` : [];
  });
  return [...clashes, ...forbidden];
}
