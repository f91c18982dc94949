import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { jumbles } from "../../support/documents.js";
import { BUNDLE, EXAMPLES, vori } from "../../support/program.js";
import { holdsFor, joined } from "../../support/properties.js";

const SITE = { explicitIds: true, admonitions: true, markdownInHtml: true, tocMarker: true, mdx: true };

/** Everything that calls the kernel, loaded afresh. */
async function callers() {
  vi.resetModules();
  const { documentOf, scanReview, scanLinks, scanStructure, scanTags } = await import(
    "../../../src/core/markdown/scan.ts"
  );
  const { scanSpans } = await import("../../../src/core/markdown/spans.ts");
  const { parsePlainYaml } = await import("../../../src/core/markdown/frontmatter/plain-yaml.ts");
  const { noteJson } = await import("../../../src/output/json-notes.ts");
  const { Needle } = await import("../../../src/core/vault/needle.ts");
  const { kernel } = await import("../../../src/core/markdown/kernel.ts");
  const needles = ["note", "link", "é", "1"].map((text) => new Needle(text, true));
  const answers = (text) => {
    const document = documentOf(text);
    return [
      [scanStructure, scanLinks, scanTags].map((scan) => scan(document)),
      needles.map((needle) => needle.mayBeIn(document.bytes)),
      [scanReview(document), scanSpans(document), scanStructure({ ...document, syntax: SITE })],
      parsePlainYaml(`key: ${text}`),
      Array.from(
        noteJson([text], () => ({ rest: { a: 1 }, body: document.bytes }), false),
        String,
      ),
    ];
  };
  return { answers, isWebAssembly: kernel.memory instanceof realWebAssembly.Memory };
}

const realWebAssembly = WebAssembly;
const compiled = await callers();
vi.stubGlobal("WebAssembly", undefined);
const script = await callers();
vi.unstubAllGlobals();

test("the kernel is WebAssembly where that loads, and JavaScript elsewhere", () =>
  expect([compiled.isWebAssembly, script.isWebAssembly]).toEqual([true, false]));

const ODD = fc.constantFrom("\0", "\x7f", "\u0085", "\u00a0", "\u212a", "İ", "%4e", "%C3%A9", "&#78;", "0x1F", '"');

test("both builds of the kernel give the same answers", () =>
  holdsFor(
    joined(fc.oneof(jumbles, ODD), "", 4),
    (text) => expect(script.answers(text)).toEqual(compiled.answers(text)),
    3000,
  ));

test("both builds make room for a large note, and leave nothing of it for the next", () => {
  const large = `${"word ".repeat(400_000)}\n#last [[Note]]`;
  const small = compiled.answers("word [[a]");
  expect(JSON.stringify(script.answers(large)) === JSON.stringify(compiled.answers(large))).toBe(true);
  expect(compiled.answers(large)[0][2]).toEqual([{ name: "last", line: 2 }]);
  compiled.answers("word [[a]]");
  expect(compiled.answers("word [[a]")).toEqual(small);
});

test("the bundle answers the same under a Node without WebAssembly", () => {
  const [node, program] = BUNDLE;
  const list = (...flags) => vori(["list", EXAMPLES, "--json"], { build: [node, ...flags, program] }).stdout;
  expect(JSON.parse(list("--jitless"))).toHaveLength(21);
  expect(list("--jitless")).toBe(list());
});
