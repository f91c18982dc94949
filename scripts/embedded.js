// The texts that the source imports as `embedded:NAME`. The bundle, the binary, the tests and `npm run dev` all use this
// table. `text` runs under Bun. `inputs` and `needs` are those of a build target (see `targets.js`).
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { ROOT, VERSION } from "./project.js";

/** The text of one file. Pass `encode` to turn other bytes into text. */
const file = (path, encode = String) => ({
  inputs: [path, "scripts/embedded.js"],
  text: () => encode(readFileSync(join(ROOT, path))),
});

/** A script for a web page. The licences of the packages among its `bundledFiles` go into `vori --licenses`. */
function browserScript(entry) {
  const bundle = () =>
    Bun.build({ entrypoints: [join(ROOT, entry)], target: "browser", format: "iife", minify: true, metafile: true });
  return {
    text: async () => (await bundle()).outputs[0].text(),
    bundledFiles: async () => Object.keys((await bundle()).metafile.inputs),
  };
}

export const EMBEDDED = {
  version: { inputs: ["package.json", "scripts/embedded.js"], text: () => VERSION },
  help: {
    needs: ["kernel"],
    async text() {
      const { programHelp } = await import("../src/cli/help.ts");
      const { COMMAND_GROUPS } = await import("../src/commands/index.ts");
      return (await programHelp(COMMAND_GROUPS)).join("\n");
    },
  },
  flags: {
    needs: ["kernel"],
    async text() {
      const { settableOptions } = await import("./config-schema.js");
      return JSON.stringify(await settableOptions(), (key, value) => (key === "description" ? undefined : value));
    },
  },
  // Compression halves the size of SQLite, and unpacking takes a few milliseconds.
  sqlite: file("node_modules/sql.js/dist/sql-wasm.wasm", (bytes) =>
    deflateSync(bytes, { level: 9 }).toString("base64"),
  ),
  "page-style": file("src/browser/graph/style.css"),
  "page-script": browserScript("src/browser/graph/main.ts"),
  "math-style": file("node_modules/temml/dist/Temml-Local.css"),
  // Only bundling shows which packages are included, so `bundle.js` computes this text itself.
  licenses: { needs: ["bundle"], text: () => readFileSync(join(ROOT, "dist/LICENSES.txt"), "utf8").trimEnd() },
};

export function requireEmbedded(name) {
  if (!Object.hasOwn(EMBEDDED, name)) throw new Error(`"embedded:${name}" is not declared in scripts/embedded.js.`);
}
