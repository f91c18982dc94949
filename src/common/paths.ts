import nodePath, { type PlatformPath } from "node:path";
import { distinct } from "./collections.ts";

/**
 * Returns `target` relative to `root` with `/` separators, or undefined if it is outside `root`. Both must be absolute.
 */
export function pathBelow(root: string, target: string, path: PlatformPath = nodePath): string | undefined {
  const relative = path.relative(root, target);
  const parts = relative.split(path.sep);
  return parts[0] === ".." || path.isAbsolute(relative) ? undefined : parts.join("/");
}

/** Normalizes a typed path such as `./a/b/`, or `a\b` on Windows, to a vault path. */
export function typedPath(typed: string, path: PlatformPath = nodePath): string {
  return typed.replaceAll(path.sep, "/").replace(/^(?:\.?\/)+|^\.$|(?<!\/)\/+$/g, "");
}

/**
 * Returns the prefix to put before a vault-relative path so that it opens from `cwd`. It is relative if one of `root`
 * and `cwd` contains the other, and absolute otherwise.
 */
export function openablePrefix(root: string, cwd: string, path: PlatformPath = nodePath): string {
  const isNear = pathBelow(cwd, root, path) !== undefined || pathBelow(root, cwd, path) !== undefined;
  const prefix = (isNear ? path.relative(cwd, root) : root).replaceAll(path.sep, "/");
  return prefix === "" || prefix.endsWith("/") ? prefix : `${prefix}/`;
}

/**
 * True for a file outside the opened folder. Such files are visible when the folder is part of a larger Obsidian vault.
 */
export const isOutside = (path: string): boolean => path.startsWith("../");

/** Returns the folder part of a vault path, which is empty at the root. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** Lists a path's ancestor folders. For `a/b/c.md`, they are the root (an empty string), `a` and `a/b`. */
export const foldersAbove = (path: string): string[] =>
  path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));

/** Returns every folder that contains one of these paths, at any depth, in order of first appearance. */
export const foldersOf = (paths: string[]): string[] =>
  distinct(distinct(paths.map((path) => path.slice(0, path.lastIndexOf("/") + 1))).flatMap(foldersAbove));

export function isNoteName(name: string): boolean {
  return name.endsWith(".md") || name.slice(-3).toLowerCase() === ".md";
}

/** Further extensions that count as notes in folders that are not Obsidian vaults. */
export const OTHER_NOTE_EXTENSIONS = [".markdown", ".mdx"];

/** True if a file name has any Markdown extension, including `.markdown` and `.mdx`. */
export const isPageName = (name: string): boolean => name.endsWith(".md") || /\.(?:mdx?|markdown)$/i.test(name);

export const isCanvasName = (name: string): boolean => /\.canvas$/i.test(name);

export const withoutNoteExtension = (name: string): string => (isNoteName(name) ? name.slice(0, -3) : name);

/** Returns `path` relative to `folder`. Both are relative to the same root. */
export const pathFrom = (folder: string, path: string): string =>
  folder === "" ? path : nodePath.posix.relative(`/${folder}`, `/${path}`);

/** Lists an absolute folder and its ancestors, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = nodePath.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Picks the file that shares the longest folder prefix with `path`. Ties go to the first. */
export function nearestTo<File extends { path: string }>(path: string, files: File[]): File | undefined {
  for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) {
    const within = files.find((file) => file.path.startsWith(`${folder}/`));
    if (within) return within;
  }
  return files[0];
}

/** Converts a vault-relative path to one that opens from `cwd`, for printing. */
export const openablePath = (root: string, path: string, cwd: string): string =>
  pathBelow(cwd, nodePath.join(root, path)) ?? openablePrefix(root, cwd) + path;
