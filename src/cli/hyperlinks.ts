import { fullPathOf, obsidianUrlOf } from "../answers/locations.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { UrlOf } from "../output/screen.ts";

export const HYPERLINK_MODES = ["auto", "file", "obsidian", "none"] as const;

/** Over SSH, a `file:` link would open a path on the wrong machine. */
function terminalOpensFiles(): boolean {
  const library: typeof import("supports-hyperlinks") = require("supports-hyperlinks");
  return !process.env.SSH_CONNECTION && library.default.stdout;
}

/** Returns the function that gives each vault path its link on a terminal, or undefined for no links. */
export function hyperlinksFor(mode: (typeof HYPERLINK_MODES)[number], vault: Vault): UrlOf | undefined {
  if (mode === "none" || (mode === "auto" && !terminalOpensFiles())) return undefined;
  const { pathToFileURL }: typeof import("node:url") = require("node:url");
  return (path) => {
    const file = vault.fileAt(path);
    return file && (mode === "obsidian" ? obsidianUrlOf(file) : pathToFileURL(fullPathOf(file)).href);
  };
}
