import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./project.js";

const RUNTIME = `The binaries also hold the Bun runtime, which is under the MIT licence and links JavaScriptCore (LGPL-2) and other
libraries. Their licences, and how to relink, are in LICENSE.md at https://github.com/oven-sh/bun.`;

/** Returns a package's licence file, or else the section of its README that holds the licence. */
function licenseIn(folder) {
  const read = (pattern) => {
    const file = readdirSync(folder).find((each) => pattern.test(each));
    return file && readFileSync(join(folder, file), "utf8");
  };
  return read(/^licen[cs]e/i) ?? /^#+ licen[cs]e\s+([^#]*Copyright[^#]*)/im.exec(read(/^readme/i) ?? "")?.[1];
}

function notice(folder) {
  const { name, version, license = "see below" } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const text = licenseIn(folder);
  if (!text) throw new Error(`${name} is bundled but has no licence file.`);
  return `${name} ${version} (${license})\n\n${text.trim()}`;
}

/** Returns vori's licence, followed by the licence of each package among a build's input files. */
export function licensesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/")) ?? [],
  );
  const notices = [...new Set(folders.map((folder) => resolve(folder)))].sort().map(notice);
  return [notice(ROOT), RUNTIME, ...notices].join(`\n\n${"-".repeat(80)}\n\n`);
}
