import nodePath, { type PlatformPath } from "node:path";

/** `target` as a path below `root` with `/` between its parts, or nothing if it lies elsewhere. Both are absolute. */
export function pathBelow(root: string, target: string, path: PlatformPath = nodePath): string | undefined {
  const relative = path.relative(root, target);
  const parts = relative.split(path.sep);
  return parts[0] === ".." || path.isAbsolute(relative) ? undefined : parts.join("/");
}

/** What a user typed for a vault path: `./a/b/` or, on Windows, `a\b`. */
export function typedPath(typed: string, path: PlatformPath = nodePath): string {
  return typed.replaceAll(path.sep, "/").replace(/^(?:\.?\/)+|^\.$|(?<!\/)\/+$/g, "");
}

/** What goes before a vault path to make one that opens from `cwd`. */
export function openablePrefix(root: string, cwd: string, path: PlatformPath = nodePath): string {
  const isNear = pathBelow(cwd, root, path) !== undefined || pathBelow(root, cwd, path) !== undefined;
  const prefix = (isNear ? path.relative(cwd, root) : root).replaceAll(path.sep, "/");
  return prefix === "" || prefix.endsWith("/") ? prefix : `${prefix}/`;
}

/** Whether a path is that of a file in the rest of the Obsidian vault, around the folder that was opened. */
export const isOutside = (path: string): boolean => path.startsWith("../");

/** Empty for the root. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** `a/b/c.md` gives the root, which is empty, then `a` and `a/b`. */
export const foldersAbove = (path: string): string[] =>
  path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));

export function isNoteName(name: string): boolean {
  return name.endsWith(".md") || name.slice(-3).toLowerCase() === ".md";
}

/** The extensions that also make a note outside an Obsidian vault. */
export const OTHER_NOTE_EXTENSIONS = [".markdown", ".mdx"];

/** Whether it is a note outside an Obsidian vault. */
export const isPageName = (name: string): boolean => name.endsWith(".md") || /\.(?:mdx?|markdown)$/i.test(name);

export const isCanvasName = (name: string): boolean => /\.canvas$/i.test(name);

export const withoutNoteExtension = (name: string): string => (isNoteName(name) ? name.slice(0, -3) : name);

/** `path` as seen from `folder`, both being paths from the same root. */
export const pathFrom = (folder: string, path: string): string =>
  folder === "" ? path : nodePath.posix.relative(`/${folder}`, `/${path}`);

/** An absolute folder and each one above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = nodePath.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The first of the files that share the most folders with `path`. */
export function nearestTo<File extends { path: string }>(path: string, files: File[]): File | undefined {
  for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) {
    const within = files.find((file) => file.path.startsWith(`${folder}/`));
    if (within) return within;
  }
  return files[0];
}
