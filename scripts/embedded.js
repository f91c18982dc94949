// The texts that the source imports as `embedded:NAME`. The bundle, the binary, the tests and `npm run dev` all use this
// table. `text` runs under Bun. `inputs` and `needs` are those of a build target (see `targets.js`).
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { ROOT, VERSION, withDependencies } from "./project.js";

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

/** A package's own build for browsers, which includes its dependencies. */
const browserLibrary = (name, path) => ({
  ...file(`node_modules/${name}/${path}`),
  bundledFiles: () => [...withDependencies(name)],
});

/** The web view's stylesheet, after the styles that every page of a note has. */
async function webStyle() {
  const { NOTE_STYLE } = await import("../src/render/html/style.ts");
  const sheets = ["web/frame", "web/content", "web/finder", "graph/style"];
  const own = sheets.map((name) => readFileSync(join(ROOT, `src/browser/${name}.css`), "utf8"));
  return [NOTE_STYLE, ...own].join("\n");
}

const graphScript = browserScript("src/browser/graph/main.ts");

/** What the web view serves under `/_/assets/`. Each is embedded as gzip in base64, and is sent compressed. */
const WEB_ASSETS = {
  "main.js": browserScript("src/browser/web/main.ts"),
  "graph.js": graphScript,
  "mermaid.js": browserLibrary("mermaid", "dist/mermaid.min.js"),
  "chart.js": browserLibrary("chart.js", "dist/chart.umd.min.js"),
  "style.css": { text: webStyle },
  "icon.svg": file("src/browser/web/icon.svg"),
};

const compressed = ([name, asset]) => [
  `web-${name}`,
  { ...asset, text: async () => gzipSync(await asset.text(), { level: 9 }).toString("base64") },
];

async function hashOfWebAssets() {
  const hash = createHash("sha256");
  for (const { text } of Object.values(WEB_ASSETS)) hash.update(await text());
  return hash.digest("hex").slice(0, 10);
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
  "page-script": graphScript,
  ...Object.fromEntries(Object.entries(WEB_ASSETS).map(compressed)),
  "web-build-id": { text: hashOfWebAssets },
  "math-style": file("node_modules/temml/dist/Temml-Local.css"),
  // Only bundling shows which packages are included, so `bundle.js` computes this text itself.
  licenses: { needs: ["bundle"], text: () => readFileSync(join(ROOT, "dist/LICENSES.txt"), "utf8").trimEnd() },
};

export function requireEmbedded(name) {
  if (!Object.hasOwn(EMBEDDED, name)) throw new Error(`"embedded:${name}" is not declared in scripts/embedded.js.`);
}
