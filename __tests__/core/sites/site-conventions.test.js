import { describe, expect, test } from "vitest";
import { Anchors } from "../../../src/core/graph/anchors.ts";
import { empty, expectLinks, open, reported } from "../../support/sites.js";
import { front } from "../../support/vaults.js";

describe("a repository", () => {
  const text = "[[Paper]](https://x.org) [[a]](gone.md) [[1]] [[ -f x ]] [[202401011200]] [[b]]";

  test("has brackets that are no wikilinks", async () =>
    expect(await reported({ ".git/HEAD": "", "README.md": text })).toEqual([
      "error gone.md",
      "error 202401011200",
      "error b",
    ]));

  test("unlike a vault", async () =>
    expect(await reported({ ".git/HEAD": "", ".obsidian/a": "", "README.md": text })).toHaveLength(6));

  test("has anchors for headings with badges and in HTML", async () => {
    const page = '# Tool [![CI](https://x/y.svg)](https://x)\n<h2 align="center">Get it</h2>\n\n';
    const links = "[a](#tool-) [b](#get-it) [c](#got-it)";
    expect(await reported({ ".git/HEAD": "", "README.md": page + links })).toEqual(["error #got-it"]);
  });

  test("may keep its site in a package", () =>
    expect(open(empty("packages/docs/.vitepress/config.ts")).vault.flavor).toBe("vitepress"));
});

describe("code between template tags", () => {
  test("holds nothing in Hugo, and a tag without a partner hides nothing", async () => {
    const page = [
      "é\n{{< code-toggle config=x />}}\n[a](first)",
      "{{< code-toggle file=hugo >}}\n# comment #tag\n[[menus.main]]\n{{< /code-toggle >}}",
      '{{< tab lang="toml" >}}\n[[params]]\n{{< /tab >}}',
      '{{< tab name="Text" >}}\n[b](second)\n{{< /tab >}}',
    ].join("\n");
    const files = { "hugo.toml": "", "content/a.md": page };
    const [note] = open(files).vault.notes;
    expect([await reported(files), note.outline.headings, note.tags]).toEqual([
      ["error first", "error second"],
      [],
      [],
    ]);
    expect(note.links.map(({ line }) => line)).toEqual([3, 12]);
  });

  test("holds nothing in Jekyll, unless prose only quotes the tag", async () => {
    const page =
      "{% highlight js %}\na[b](c)\n{% endhighlight %}\nUse `{% comment %}` [a](gone) `{% endcomment %}`\n{%- comment -%}[b](old){%- endcomment -%}";
    expect(await reported({ "_config.yml": "", "a.md": page })).toEqual(["error gone"]);
  });
});

describe("Hugo", () => {
  test("addresses from settings in files of their own, and from properties in any case", () => {
    const files = {
      "config/_default/permalinks.toml":
        "[page]\nposts='/:year/:slug/'\n[section]\nposts='/articles/'\n[term]\ntags='/topics/:slug/'",
      "content/posts/p.md": front("Slug: first\npublishDate: 2021-02-03\nAliases: [/old]"),
      ...empty("config/_default/languages.de.toml", "content/b.de.md", "content/posts/_index.md"),
      "content/books/_content.gotmpl": "",
    };
    expectLinks(files, "content/a.md", {
      "/articles/": "content/posts/_index.md",
      "/2021/first/": "content/posts/p.md",
      "/old": "content/posts/p.md",
      "/de/b/": "content/b.de.md",
      "/topics/go/": true,
      "/books/dune/": true,
      g: false,
      "h/i": false,
      "/de/c/": false,
    });
  });

  test("terms may have ids where the site says so", async () => {
    const page = { "content/a.md": "baseURL\n: The address.\n\n[a](#baseurl)" };
    expect(await reported({ ...page, "hugo.toml": "markup.goldmark.parser.autoDefinitionTermID = true" })).toEqual([
      "unproven #baseurl",
    ]);
    expect(await reported({ ...page, "hugo.toml": "" })).toEqual(["error #baseurl"]);
  });

  test("a theme's pages are not checked", async () =>
    expect(
      await reported({ "hugo.toml": "", "content/a.md": "[a](/x/)", "themes/t/exampleSite/a.md": "[a](/y/)" }),
    ).toEqual(["error /x/"]));
});

test("VitePress fills in the parameters of rewrites and dynamic routes", () => {
  const files = {
    ".vitepress/config.ts":
      "export default { rewrites: { 'packages/:pkg/src/:slug*': ':pkg/:slug*', 'x.md': 'y/z.md' } }",
    ...empty("packages/one/src/index.md", "packages/one/src/deep/b.md", "x.md", "people/[name].md"),
  };
  expectLinks(files, "a.md", {
    "/one/": "packages/one/src/index.md",
    "/one/deep/b": "packages/one/src/deep/b.md",
    "/y/z": "x.md",
    "/people/ana": "people/[name].md",
    "/two/deep/b": false,
  });
});

describe("a translation may link to what is not translated", () => {
  test("in Docusaurus", () => {
    const files = {
      "docusaurus.config.js": "export default { i18n: { locales: ['en', 'fr'] } }",
      "docs/01-guide/b.md": "",
      "docs/01-guide/_category_.yml": "link: {type: generated-index, slug: /learn}",
    };
    expectLinks(files, "i18n/fr/docusaurus-plugin-content-docs/current/a.md", {
      "./01-guide/b.md": "docs/01-guide/b.md",
      "guide/b": "docs/01-guide/b.md",
      "/docs/learn": true,
      "./01-guide/c.md": false,
    });
  });

  test("in MkDocs", () => {
    const config = "plugins:\n- i18n:\n    languages: [{locale: en, default: true}, {locale: fr}]";
    expectLinks({ "mkdocs.yml": config, "docs/en/b.md": "" }, "docs/fr/a.md", {
      "b.md": "docs/en/b.md",
      "/fr/b/": "docs/en/b.md",
      "c.md": false,
    });
  });
});

test("a heading whose text holds # is found by that text", () => {
  const [note] = open({ "a.md": "# C\n# C#\n" }).vault.notes;
  expect(new Anchors(note.outline).heading("c#").line).toBe(2);
});

test("a property's line is found by its name in any case", () => {
  const [note] = open({ "a.md": front("a: 1\nWhen: soon") }).vault.notes;
  expect(note.propertyLocator()("WHEN")).toBe(3);
});

describe("VitePress", () => {
  test("Vue's attributes and YAML's nested lists hold no tags or links", () => {
    const page = `${front("head: [[meta, {name: x}]]\nup: '[[b]]'")}Text <Foo #slot @click="a[0](c)" /> #real`;
    const [note] = open({ ".vitepress/x": "", "a.md": page }).vault.notes;
    expect([note.tags, note.links.map(({ target }) => target)]).toEqual([["real"], ["b"]]);
  });

  test.each([
    ["{ rewrites: { ...more } }", ["unproven /gone"]],
    ["{ rewrites: { [from]: 'b.md' } }", ["unproven /gone"]],
    ["{ srcDir }", ["unproven /gone"]],
    ["{ srcDir: join(root, 'src') }", ["unproven /gone"]],
    ["{ rewrites: { 'a.md': 'b.md', } }", ["error /gone"]],
    ["{ srcDir: 'src' satisfies string }", ["error /gone"]],
  ])("with the VitePress configuration %s, the findings are %j", async (config, expected) => {
    const files = { ".vitepress/config.ts": `export default ${config}`, "src/index.md": "[a](/gone)" };
    expect(await reported(files)).toEqual(expected);
  });

  test("where a function rewrites addresses, only a missing file is an error", async () => {
    const config = "export default { rewrites(id) { return id.slice(3) } }";
    expect(await reported({ ".vitepress/config.ts": config, "en/a.md": "[a](/a) ![b](/b.png)" })).toEqual([
      "error /b.png",
      "unproven /a",
    ]);
  });
});

test("an address may lack the punctuation of its file's name", () =>
  expectLinks({ "hugo.toml": "", "content/What's new.md": "" }, "content/a.md", {
    "/whats-new/": "content/What's new.md",
  }));
