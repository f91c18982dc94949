import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { exported, rendered } from "../support/rendering.js";
import { tool } from "../support/system.js";
import { folderOf, front } from "../support/vaults.js";

const SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const FILES = { "Other.md": "# Part", "p.svg": SQUARE, "s.mp3": "" };
const pageOf = async (text, files) => (await rendered(text, { ...FILES, ...files }, { format: "html" })).html;
const articleOf = async (...parameters) =>
  /<article>(.*)<\/article>/s.exec(await pageOf(...parameters))[1].replaceAll("\n", "");

test.each([
  ["==a== ~~b~~ \\==c== #t/u \\#v", '<p><mark>a</mark> <del>b</del> ==c== <span class="tag">#t/u</span> #v</p>'],
  ["==**a** b==, x == y == z, a===b", "<p><mark><strong>a</strong> b</mark>, x == y == z, a===b</p>"],
  ["a %%b\n\nc%% d\n%%e%%\nf", "<p>a  d<br />f</p>"],
  ["[[Other#Part|o]] [[Gone]]", '<p><a href="Other.md#part">o</a> <span class="unresolved">Gone</span></p>'],
  ["$a<1$ costs $5 or $6", "<p><math><mrow><mi>a</mi><mo>&lt;</mo><mn>1</mn></mrow></math> costs $5 or $6</p>"],
  ["$\\nosuch *b*$", '<p><code class="math">\\nosuch *b*</code></p>'],
  ["$\\href{javascript:a}{b}$", '<p><code class="math">\\href{javascript:a}{b}</code></p>'],
  [
    "(who:: *Ana*) [a:: b] `(c:: d)` [e](https://f.example/(g::h))",
    '<p><em>Ana</em> [a:: b] <code>(c:: d)</code> <a href="https://f.example/(g::h)">e</a></p>',
  ],
  [
    "> [!note] ### Big\n> a",
    '<div class="callout" data-callout="note"><div class="callout-title"><h3>Big</h3></div><p>a</p></div>',
  ],
  [
    "> [!multi-column]\n> a",
    '<div class="callout" data-callout="multi-column"><div class="callout-title"></div><p>a</p></div>',
  ],
  [
    "![[p.svg|right|80]]",
    `<p><img src="data:image/svg+xml;base64,${btoa(SQUARE)}" width="80" align="right" alt="p.svg" /></p>`,
  ],
  ["- [X] a", '<ul><li class="task" data-task="X"><input type="checkbox" checked disabled />a</li></ul>'],
  ["# A %%b%%\n[[#A b|x]]", '<h1 id="a">A</h1><p><a href="#a">x</a></p>'],
  ["- \\[x] a\n\n> \\[!tip] b", "<ul><li>[x] a</li></ul><blockquote><p>[!tip] b</p></blockquote>"],
  ["1. a\n   ```sh\nb\n   ```\n2. c", '<ol><li>a<pre><code class="language-sh">b</code></pre></li><li>c</li></ol>'],
  ["| a |\n| - |\n^t", '<table><thead><tr><th>a</th></tr></thead></table><span id="^t"></span>'],
  ["<p>a %% b %%<code>%%</code></p>", "<p>a <code>%%</code></p>"],
  ["%%\n# A!\n%%\n# A ^i\n[[#A]]", '<h1 id="a">A<span id="^i"></span></h1><p><a href="#a">A</a></p>'],
  ["x ^id", '<p>x<span id="^id"></span></p>'],
  ["- [/] a", '<ul><li class="task" data-task="/"><input type="checkbox" disabled />a</li></ul>'],
  ["> [!TIP]\n> a", '<div class="callout" data-callout="tip"><div class="callout-title">Tip</div><p>a</p></div>'],
  [
    "> [!faq]+ *Why*\n> - a",
    '<details class="callout" data-callout="faq" open><summary class="callout-title"><em>Why</em></summary><ul><li>a</li></ul></details>',
  ],
  ["![[p.svg|Plan|20]]", `<p><img src="data:image/svg+xml;base64,${btoa(SQUARE)}" width="20" alt="Plan" /></p>`],
  ["![[s.mp3]]", '<p><audio src="data:audio/mpeg;base64," controls></audio></p>'],
  ["![far](https://example.org/a.png)", '<p><a href="https://example.org/a.png">far</a></p>'],
  ['<b style="color:red;position:fixed" onclick="x()">a</b>', '<p><b style="color:red">a</b></p>'],
])("%j", async (text, html) => expect(await articleOf(text)).toBe(html));

test.each(["See <https://a.example>", "`<b>` and [[Other|o]]", "Note[^1] $a_1$ #tag", "_A_ &amp; ![[p.svg]] <i>B</i>"])(
  "a link to the heading %j has its id",
  async (heading) => {
    const address = heading.replace(/[[\]|#^]/g, " ");
    const [, id, href] = /<h2 id="(.+?)".*<a href="#(.+?)">go/.exec(
      await articleOf(`## ${heading}\n[[#${address}|go]]`),
    );
    expect(decodeURIComponent(href)).toBe(id);
  },
);

test("a site's ids and admonitions are on its pages", async () => {
  const text = '## Set up {#go}\n## A\n## A\n[x](#go)\n[y](#a_1)\n\n!!! tip "Hi"\n\n    ## B\n';
  const vault = await vaultOf({ "mkdocs.yml": "site_name: x", "docs/a.md": text });
  expect((await vault.render("docs/a.md", { format: "html" })).html.replaceAll("\n", "")).toContain(
    '<h2 id="go">Set up</h2><h2 id="a">A</h2><h2 id="a_1">A</h2><p><a href="#go">x</a><a href="#a_1">y</a></p>' +
      '<div class="callout" data-callout="tip"><div class="callout-title">Hi</div><h2 id="b">B</h2></div>',
  );
});

test("a formula's commands hold in those after it, and its text stays text", async () => {
  const page = await pageOf("$\\newcommand{\\half}{\\frac12}$ $\\def\\x{y}$\n\n$$\\half\\x \\text{<script>}$$");
  expect(page).toMatch(/<math display="block".*<mfrac>.*&lt;script&gt;/);
  expect(page).toContain(".tml-right");
  expect(page).not.toContain("@font-face");
  expect(await pageOf("no math")).not.toContain(".tml-right");
});

test.each([
  [".obsidian/community-plugins.json", "[]"],
  [".obsidian/plugins/dataview/data.json", '{"prettyRenderInlineFields": false}'],
])("a field keeps its key where %s says %s", async (path, json) =>
  expect(await articleOf("(a:: b)", { [path]: json })).toBe("<p>(a:: b)</p>"),
);

test.each(["(https://a.example/é_(b)%2%20\\)&amp;)", "( http://a.example 'b &lt; \\' c' )"])(
  "the web link %s is the same whether or not micromark reads it",
  async (resource) => expect(await articleOf(`[a]${resource}`)).toBe(await articleOf(`[&#97;]${resource}`)),
);

test("footnotes of both kinds are listed", async () =>
  expect(await articleOf("a[^1] b^[inline [[Other]]]\n\n[^1]: named")).toMatch(
    /<section.*named.*inline <a href="Other.md"/,
  ));

test("properties are shown, and the app's settings heeded", async () => {
  const text = front('up: "[[Other]]"\nnone:', "a\nb");
  expect(await articleOf(text)).toBe(
    '<div class="properties"><table><tbody><tr><td>up</td><td><a href="Other.md">Other</a></td></tr></tbody></table></div><p>a<br />b</p>',
  );
  const settings = JSON.stringify({ propertiesInDocument: "hidden", strictLineBreaks: true });
  expect(await articleOf(text, { ".obsidian/app.json": settings })).toBe("<p>ab</p>");
});

test("a web address in a property is a link", async () =>
  expect(await articleOf(front("url: https://a.example/b", ""))).toContain('<td><a href="https://a.example/b">'));

test("brackets nested without end are still a page", async () =>
  expect(await articleOf(`${"[".repeat(20_000)}a${"]".repeat(20_000)}`)).toMatch(
    /^<p>\[{19000,}<span.*a<\/span>\]{19000,}<\/p>$/,
  ));

test("HTML nested without end is still a page", async () =>
  expect(await articleOf(`${"<div>".repeat(20_000)}a`)).toContain("a</div>"));

const executablePath = tool("chromium");

test.skipIf(!executablePath)("in Chromium, pictures show, and nothing in a note runs or loads", async () => {
  const text = front(
    'title: "</title><script>document.title=1</script>"',
    `![[p.svg]]\n\n<script>document.title=2</script><img src=x onerror="document.title=3"><iframe src="frame.html"></iframe>
<link rel=stylesheet href=x.css><style>p { display: none }</style><meta http-equiv=refresh content="0;x.html">

[x](javascript:document.title=4) <a href="JavaScript:document.title=5">y</a> <form action=x><input name=q></form>`,
  );
  const { files } = await exported(await vaultOf({ ...FILES, "Home.md": text }), { format: "html" });
  const root = folderOf(files);
  writeFileSync(join(root, "single.html"), await pageOf(text));
  const browser = await chromium.launch({ executablePath, args: ["--disable-background-networking"] });
  try {
    for (const [name, colorScheme, loaded] of [
      ["single.html", "light", ["single.html"]],
      ["Home.html", "dark", ["Home.html", "p.svg"]],
    ]) {
      const page = await browser.newPage({ colorScheme, offline: true });
      const requests = [];
      page.on("request", (request) => requests.push(request.url().split("/").at(-1)));
      await page.goto(pathToFileURL(join(root, name)).href);
      expect(await page.title()).toBe("</title><script>document.title=1</script>");
      expect(await page.locator("script, iframe, link, form, input, [onerror], [href*=script i]").count()).toBe(0);
      expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBe(8);
      expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
        colorScheme === "dark" ? "rgb(30, 30, 30)" : "rgb(255, 255, 255)",
      );
      expect(requests).toEqual(loaded);
    }
  } finally {
    await browser.close();
  }
});

test("a reference link keeps its title, whatever its label holds", async () =>
  expect(await articleOf('[`Vec`]\n\n[`Vec`]: https://a.example/ "T"')).toBe(
    '<p><a href="https://a.example/" title="T"><code>Vec</code></a></p>',
  ));

test.each([
  ["Python", 'def f(): "<b>"', /<span class="hljs-keyword">def<\/span>.*&lt;b&gt;/],
  ["nosuch", "def <b>", /^<pre><code class="language-nosuch">def &lt;b&gt;<\/code>/],
  ["js", `if ${"a".repeat(997)}`, /hljs/],
  ["js", `if ${"a".repeat(998)}`, /">if a/],
  ["js", '"\x1b"', /␛/],
])("code in %s is highlighted or plain, and stays text (%#)", async (language, code, html) =>
  expect(await articleOf(`~~~${language}\n${code}\n~~~`)).toMatch(html),
);

test.each(['"![[p.svg]]"', '"[[p.svg|x]]"', "[[p.svg]]", "p.svg", '"![](p.svg)"'])(
  "the banner %s is a picture above the title, also in an export",
  async (banner) => {
    const text = front(`banner: ${banner}\nbanner_y: 0.7\nbanners: 2`, "a");
    expect(await articleOf(text)).toMatch(
      /^<div class="banner" style="--banner-position:50% 70%"><p><img.*<h1>Home<\/h1>.*<tbody><tr><td>banners<\/td><td>2<\/td><\/tr><\/tbody>/,
    );
    const { files } = await exported(await vaultOf({ ...FILES, "a.md": text }), {
      format: "html",
      exclude: "Other.md",
    });
    expect(Object.keys(files)).toContain("p.svg");
  },
);

test("a banner that is no picture stays a property", async () =>
  expect(await articleOf(front("banner: gone.png", ""))).toContain("<td>banner</td><td>gone.png</td>"));
