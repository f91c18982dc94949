import fc from "fast-check";
import { expect, test } from "vitest";
import { pageOf } from "../../src/render/html/page.ts";
import { treeOf } from "../../src/render/html/tree.ts";
import { terminalLines } from "../../src/render/terminal/view.ts";
import { holdsFor } from "../support/properties.js";
import { rendered, viewOf } from "../support/rendering.js";

const articleOf = async (text) =>
  /<article>(.*)<\/article>/s.exec((await rendered(text, {}, { format: "html" })).html)[1];

test.each([
  ["Use <style> or <title>.", "<p>Use &lt;style&gt; or &lt;title&gt;.</p>"],
  ["<script>\n\n# A", '<p>&lt;script&gt;</p>\n<h1 id="a">A</h1>'],
  ["a <style>b { c: d }</style> e", "<p>a  e</p>"],
  ["<script>\nif (a<b) c();\n</script>\nd", "<p>d</p>"],
  ["<div><textarea>a</textarea> 1 <2</div>", "<div>a 1 &lt;2</div>"],
  ['<iframe src="https://a.example/" /> b', '<a href="https://a.example/">https://a.example/</a> b'],
  ["a <select><option>b<option selected>c</select>", '<p>a <span class="inert-input">c</span></p>'],
  ["a <select><option>b</option><option>c</option></select>", '<p>a <span class="inert-input">b</span></p>'],
  ["<strike>a</strike>", "<p><strike>a</strike></p>"],
  ["[a](file:///b) [c](VSCode://d)", '<p><a href="file:///b">a</a> <a href="VSCode://d">c</a></p>'],
  ["[a](ms-msdt:b)", '<p><span class="unresolved">a<small> (ms-msdt link left out)</small></span></p>'],
])("%j", async (text, html) => expect(await articleOf(text)).toBe(html));

// biome-ignore format: a list of words
const NAMES = `a audio b button canvas code col dd details div embed h2 head iframe img input li math meter noscript object ol
  option p plaintext pre progress rp script select source style summary svg table td template textarea title tr ul video xmp`.split(/\s+/);
const tag = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.constantFrom(...NAMES), fc.constantFrom(">", " />", ' src="https://a.example/">', ' title="a>', " "))
      .map(([name, end]) => `<${name}${end}`),
  },
  fc.constantFrom("</p>", "</div>", "</article>", "</table>", "<?php", "<![CDATA[", "<!DOCTYPE", "<"),
);

/** What a browser shows of a page. */
function seen(node) {
  if (typeof node === "string") return node;
  const isFolded = node.name === "details" && !("open" in node.attributes);
  return isFolded || /^(?:audio|video|progress|style|title)$/.test(node.name) ? "" : node.children.map(seen).join(" ");
}

test("no tag that is left open costs a note its other words, on a page or on the terminal", () =>
  holdsFor(
    fc.array(
      fc.tuple(
        tag,
        fc.constantFrom(" ", "\n", "\n\n"),
        fc.constantFrom(" ", "\n", "\n\n", "\n\n## ", "\n\n- ", "\n\n> "),
      ),
      { maxLength: 6 },
    ),
    async (parts) => {
      // The `<` after each word keeps it from being read as an attribute of an unfinished tag.
      const text = parts.map(([html, before, after], index) => `${html}${before}word${index} <i></i>${after}`).join("");
      // A word between two quotation marks is the value of an attribute.
      fc.pre(!/title="a>.*"/s.test(text));
      const view = await viewOf(text);
      const shown = [terminalLines(view, { width: 4000, bold: String }).join("\n"), seen(treeOf(pageOf("", view)))];
      for (const index of parts.keys()) for (const each of shown) expect(each).toContain(`word${index}`);
    },
    2000,
  ));

test.each([
  ["> [!note] Rule\n> $$a \\\\\nb$$ c\n> d", "┃ NOTE: Rule\n┃ a \\\\ b\n┃\n┃ c\n┃ d"],
  ["> $$a\n\nb$$", "│ a\n\nb$$"],
])("a formula runs on without the mark of its quote, up to an empty line: %j", async (text, shown) =>
  expect(terminalLines(await viewOf(text), { width: 80, bold: String }).join("\n")).toBe(shown),
);
