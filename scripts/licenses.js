import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./project.js";

const RUNTIME = `The binaries also hold the Bun runtime, which is under the MIT licence and links JavaScriptCore (LGPL-2) and other
libraries. Their licences, and how to relink, are in LICENSE.md at https://github.com/oven-sh/bun.`;

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled but has no licence file.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
}

/** Returns vori's licence, followed by the licence of each package among a build's input files. */
export function licensesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/")) ?? [],
  );
  const notices = [...new Set(folders.map((folder) => resolve(folder)))].sort().map(notice);
  return [notice(ROOT), RUNTIME, ...notices].join(`\n\n${"-".repeat(80)}\n\n`);
}
