import { expect, test } from "vitest";
import { parse } from "yaml";
import { documentOf, scanOutline, scanTags } from "../../src/core/markdown/scan.ts";
import { scanSpans } from "../../src/core/markdown/spans.ts";
import { markdownText } from "../../src/output/markdown.ts";
import { mermaidWarning } from "../../src/output/mermaid.ts";
import { yamlText } from "../../src/output/yaml.ts";
import { jumbles } from "../support/documents.js";
import { holdsFor } from "../support/properties.js";

test.each([
  ["=", '"="'],
  ["<<", '"<<"'],
  ["a\u2028b\u2029\u0085\uffff", '"a\\u2028b\\u2029\\u0085\\uffff"'],
  ["a\tb", '"a\\tb"'],
  ["a = b", "a = b"],
  [1e21, "1.0e+21"],
  [-1e-7, "-1.0e-7"],
  [1.5e-7, "1.5e-7"],
])("%j is written so that YAML 1.1 and 1.2 agree", (value, text) => {
  expect(yamlText([value])).toBe(`- ${text}`);
  for (const version of ["1.1", "1.2"])
    expect(parse(yamlText({ [value]: value }), { version })).toEqual({ [value]: value });
});

test.each([
  ["a %%b%% ==c== #d ^e", "a \\%\\%b\\%\\% \\=\\=c\\=\\= \\#d \\^e"],
  ["*#a* [[b#c]]#d", "\\*\\#a\\* [[b#c]]\\#d"],
  ["[[https://x.org/a (b)|*c*|d]], [[mailto:a@x.org]]", "[\\*c\\*\\|d](https://x.org/a%20%28b%29), <mailto:a@x.org>"],
  ["![[https://x.org/p.png|p]]", "\\![p](https://x.org/p.png)"],
  ["[a|b](https://x.org/c_(d))", "[a\\|b](https://x.org/c_%28d%29)"],
  ["[a](javascript:b)", "\\[a\\](javascript:b)"],
  ["C# at 5% = x.org/#top 2^3", "C# at 5% = x.org/#top 2^3"],
])("%j in Markdown", (text, written) => expect(markdownText(text)).toBe(written));

test("no text becomes a tag, comment or block id in Markdown", () =>
  holdsFor(
    jumbles,
    (text) => {
      const document = documentOf(`- ${markdownText(text)}`);
      expect([scanTags(document), scanSpans(document).comments, scanOutline(document).blockIds]).toEqual([[], [], []]);
    },
    2000,
  ));

test("a graph that Mermaid would refuse gets a warning", () => {
  const graph = (edges, name = "a") => ({
    nodes: [{ path: "a", name, exists: true }],
    edges: Array(edges).fill({ source: "a", target: "a", properties: [] }),
  });
  expect(mermaidWarning(graph(500))).toBeUndefined();
  expect(mermaidWarning(graph(501))).toContain("at most 500 edges, and this graph has 501");
  expect(mermaidWarning(graph(1, "a".repeat(50_000)))).toContain("at most 50000 characters");
});
