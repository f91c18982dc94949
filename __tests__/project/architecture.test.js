import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/system.js";

const SOURCE = join(ROOT, "src");

// The architecture page lists the layers from the outside in, and is the authority.
const page = readFileSync(join(ROOT, "docs/specs/architecture.md"), "utf8");
const table = page.slice(page.indexOf("| Layer |")).split("\n\n")[0];
const LAYERS = [...table.matchAll(/^\| `([\w./-]+?)\/?` \|/gm)].map(([, layer]) => layer);
const GUEST = "languages/scripts/guest";
const layerOf = (path) => LAYERS.findLast((layer) => `${path}/`.startsWith(`${layer}/`));

const files = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, layer: layerOf(path), text: readFileSync(join(SOURCE, path), "utf8") }));
const importsOf = ({ text }) =>
  [
    ...text.matchAll(/(?:^(?:import|export|\}| {2}export).* from |\bimport\(|(?<!\.)\brequire\(|^import )"([^"]+)"/gm),
  ].map(([, name]) => name);
const offenders = (isOffender) => files.filter(isOffender).map(({ path }) => path);

test("every file lies in a layer, and every layer has files", () => {
  expect(new Set(files.map(({ layer }) => layer))).toEqual(new Set(LAYERS));
});

test("imports point inward", () => {
  const pointsOut = (file) => (name) =>
    name.startsWith(".") && LAYERS.indexOf(layerOf(join(dirname(file.path), name))) < LAYERS.indexOf(file.layer);
  expect(offenders((file) => importsOf(file).some(pointsOut(file)))).toEqual([]);
});

test.each(["cli", "core/vault", "core/sites", "check", "export", "render", "core/markdown"])(
  "no files of %s/ import each other in a circle",
  (folder) => {
    const importsAt = (path) =>
      importsOf(files.find((file) => file.path === path))
        .filter((name) => name.startsWith("."))
        .map((name) => join(dirname(path), name))
        .filter((next) => next.startsWith(`${folder}/`));
    const isInCircle = (path, trail = []) =>
      trail.includes(path) || importsAt(path).some((next) => isInCircle(next, [...trail, path]));
    expect(offenders(({ path, layer }) => layer === folder && isInCircle(path))).toEqual([]);
  },
);

test("only sites/ names a generator, and the rest reach it through its index", () => {
  const namesOne = ({ text }) => /hugo|jekyll|docusaurus|mkdocs|vitepress|mdbook|kramdown|astro\b|sphinx/i.test(text);
  const goesRound = (file) => importsOf(file).some((name) => /\/sites\/(?!index\.ts)/.test(name));
  expect(offenders((file) => file.layer !== "core/sites" && (namesOne(file) || goesRound(file)))).toEqual([]);
});

const SERVER_MODULES = ["node:http", "node:net", "node:crypto", "node:timers/promises"];

test("only web/ listens, and it takes nothing that connects from Node's modules", () => {
  const isForServer = (name) => SERVER_MODULES.includes(name) || /^@?hono\b/.test(name);
  expect(offenders((file) => file.layer !== "web" && importsOf(file).some(isForServer))).toEqual([]);
  expect(files.filter(({ text }) => /\.listen\(/.test(text)).map(({ path }) => path)).toEqual([
    join("web", "server.ts"),
  ]);
  const taken = files.flatMap(({ text }) => [...text.matchAll(/^import (.*) from "node:(?:http|net)"/gm)]);
  expect(new Set(taken.flatMap(([, names]) => names.match(/[\w*]+/g)))).toEqual(
    new Set(["createServer", "type", "Server", "isIPv4", "isIPv6"]),
  );
});

test("no module that starts programs or opens connections is imported", () => {
  const allowed = [
    "node:fs",
    "node:path",
    "node:buffer",
    "node:stream",
    "node:url",
    "node:zlib",
    "node:worker_threads",
    ...SERVER_MODULES,
  ];
  const isPackage = (name) =>
    Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"))).devDependencies).some(
      (each) => each !== "bun" && `${name}/`.startsWith(`${each}/`),
    );
  const names = new Set(files.flatMap(importsOf).filter((name) => !/^\.|^embedded:|^#(?:kernel|sandbox)\//.test(name)));
  expect([...names].filter((name) => !allowed.includes(name) && !isPackage(name))).toEqual([]);
  expect(
    offenders(
      ({ text, layer }) =>
        // The code of `guest/` runs only within the sandbox.
        layer !== GUEST &&
        /\b(?:fetch|eval|Function|WebSocket|XMLHttpRequest)\(|\bBun\.(?!gc\(|inflateSync\()|process\.(?:binding|getBuiltinModule|dlopen)/.test(
          // A page's script may ask its own server, and its policy allows no other.
          layer === "browser" ? text.replaceAll("fetch(", "") : text,
        ),
    ),
  ).toEqual([]);
});

test("what runs in the sandbox is never imported by the host, and takes only types and small helpers from it", () => {
  const reachesIn = (file) => importsOf(file).some((name) => name.includes("/guest/"));
  expect(offenders((file) => file.layer !== GUEST && reachesIn(file))).toEqual([]);
  const reachesOut = ({ text }) => /^import (?!type ).*"(?:node:|(?:\.\.\/)+(?:sandbox|core|dataviewjs)\/)/m.test(text);
  expect(offenders((file) => file.layer === GUEST && reachesOut(file))).toEqual([]);
});

test("files are only read, and only in vault/", () => {
  const reading = [
    "closeSync",
    "constants",
    "fstatSync",
    "lstatSync",
    "openSync",
    "readdirSync",
    "readlinkSync",
    "readSync",
    "realpathSync",
    "statSync",
    "statfsSync",
    "watch",
  ];
  const allowedIn = ({ layer, path }) =>
    path === "cli/streams.ts" ? ["fstatSync", "writeSync"] : layer === "core/vault" ? reading : [];
  const used = ({ text }) =>
    (/import \{([^}]*)\} from "node:fs"/.exec(text.replace(/^import type .*/gm, ""))?.[1] ?? "everything")
      .split(",")
      .map((name) => name.trim());
  const oversteps = (file) =>
    used(file).some((name) => name && !name.startsWith("type ") && !allowedIn(file).includes(name));
  expect(offenders((file) => /^(?!import type).*"node:fs"/m.test(file.text) && oversteps(file))).toEqual([]);
  expect(offenders(({ text }) => /O_(?:WRONLY|RDWR|CREAT|TRUNC|APPEND)/.test(text))).toEqual([]);
});

test("only the command line prints or exits", () => {
  const prints = ({ text }) => /console\.|process\.(?:exit|stdout|stderr)/.test(text);
  expect(offenders((file) => prints(file) && !["cli", "main.ts"].includes(file.layer))).toEqual([]);
});

test("only the command line and its views write out a flag, since an MCP client has none", () => {
  const isCode = (line) => !/^\s*(?:\/\/|\/?\*)/.test(line);
  // A flag follows a word or ends a sentence. That tells it from `--count` in code and from a variable of CSS.
  const namesFlag = (line) => /[\w;,.] \(?--[a-z][a-z-]*(?:[ ,"`]|\.\W)|["`]--[a-z-]+ [a-z"]/.test(line);
  // A baseline can be made only on the command line.
  const isForShell = ({ layer, path }) =>
    ["cli", "commands", "output", "browser"].includes(layer) || path === join("check", "baseline.ts");
  expect(offenders((file) => !isForShell(file) && file.text.split("\n").filter(isCode).some(namesFlag))).toEqual([]);
});

test("every export is used by another file", () => {
  const others = ["scripts", "__tests__"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((path) => path.endsWith(".js"))
      .map((path) => ({ text: readFileSync(join(ROOT, folder, path), "utf8") })),
  );
  const unused = files.flatMap((file) =>
    [...file.text.matchAll(/^export (?:async )?(?:const|function\*?|class) (\w+)/gm)]
      .map(([, name]) => name)
      .filter(
        (name) =>
          ![...files, ...others].some((other) => other !== file && new RegExp(`\\b${name}\\b`).test(other.text)),
      ),
  );
  expect(unused).toEqual([]);
});
