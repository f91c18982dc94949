// Packs a release archive: the binary with its licences, man page and shell completions.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";
import { buildSync, embeddedText, MAN_PAGE } from "./targets.js";

const COMPLETIONS = { bash: "vori.bash", zsh: "_vori", fish: "vori.fish" };

/** Writes `archive`, a .tar.gz or a .zip. `folder` holds the file named `binary`, and receives the other files. */
export function packArchive(archive, folder, binary) {
  buildSync("man");
  const files = { "LICENSES.txt": `${embeddedText("licenses")}\n`, "vori.1": readFileSync(join(ROOT, MAN_PAGE)) };
  for (const [shell, name] of Object.entries(COMPLETIONS))
    files[`completions/${name}`] = execFileSync("node", [join(ROOT, "bin/vori.js"), "completions", shell]);
  mkdirSync(join(folder, "completions"), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const [program, flags] = archive.endsWith(".zip") ? ["zip", "-qX"] : ["tar", "-czf"];
  execFileSync(program, [flags, archive, binary, ...Object.keys(files)], { cwd: folder });
}
