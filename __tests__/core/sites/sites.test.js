import { describe, expect, test } from "vitest";
import { backlinksTo } from "../../../src/core/graph/backlinks.ts";
import { empty, expectLinks, findings, open, reported } from "../../support/sites.js";
import { front, paths } from "../../support/vaults.js";

describe("what a folder is", () => {
  test.each([
    [[".obsidian/app.json", "mkdocs.yml"], "", "obsidian"],
    [["mkdocs.yml", "docs/a/b.md"], "docs/a", "mkdocs"],
    [["mkdocs.yml", "src/a/b.md"], "src/a", "plain"],
    [["_config.yml", "other/.git/HEAD"], "other", "plain"],
    [["docs/.vitepress/config.ts"], "", "vitepress"],
    [["config.toml"], "", "plain"],
    [["config.toml", "content/a.md"], "content", "hugo"],
    [["website/docusaurus.config.ts"], "", "docusaurus"],
    [["book.toml"], "", "mdbook"],
    [["_config.yml"], "", "jekyll"],
  ])("%j opened at %j is %s", (names, inner, flavor) => expect(open(empty(...names), inner).vault.flavor).toBe(flavor));

  test(".markdown and .mdx are notes, unless it is or is said to be an Obsidian vault", () => {
    const files = { "a.md": "[[b]] [c](c.mdx)", "b.markdown": "", "c.mdx": "" };
    const graph = open(files);
    expect(graph.vault.notes.map(({ name }) => name)).toEqual(["a", "b", "c"]);
    expect(paths(graph.targetsOf(graph.vault.notes[0]))).toEqual(["b.markdown", "c.mdx"]);
    const { vault } = open(files, "", { flavor: "obsidian" });
    expect([paths(vault.notes), vault.unreadMarkdown()]).toEqual([["a.md"], expect.stringContaining("2 files")]);
    expect(open({ ...files, ".obsidian/app.json": "" }, "", { flavor: "hugo" }).vault.notes).toHaveLength(3);
  });

  test("Dendron is named, and gets no fixes", async () => {
    const graph = open({ "dendron.yml": "", "v/a.md": "[[Tomatos|b.c]] [x](Tomatos.md)", "v/Tomatoes.md": "" }, "v");
    expect(graph.vault.notices).toEqual([expect.stringContaining("Dendron")]);
    expect((await findings(graph)).map(({ message, suggestion }) => [message, suggestion])).toEqual([
      ['"Tomatos.md" leads nowhere', undefined],
    ]);
  });

  test("a configuration that cannot be read is named, and the usual layout is assumed", async () => {
    expect(await reported({ "book.toml": "[book", "src/a.md": "[b](b.html)", "src/b.md": "" })).toEqual([
      "error unreadable",
    ]);
  });
});

describe("a repository", () => {
  const files = empty(
    ".github/ci.yml",
    "LICENSE",
    "README.md",
    "src/a.go",
    "docs/README.md",
    "docs/api/index.md",
    "docs/p.png",
  );

  test("links name files and folders, from the note's own folder", () =>
    expectLinks(files, "docs/a.md", {
      "README.md": "docs/README.md",
      "../LICENSE": "LICENSE",
      "../src": true,
      "api/": "docs/api/index.md",
      "..": "README.md",
      "/.github/ci.yml": true,
      "p.png?raw=true": "docs/p.png",
      "../../../issues": true,
      "../gone/": false,
    }));

  test("a file above the root is looked at", () =>
    expectLinks(files, "a.md", { "../README.md": true, "/src/a.go": true, "../gone.md": false }, "docs"));

  test("a link that only Obsidian would follow is a warning with its path", async () => {
    expect(await findings(open({ ".git/HEAD": "", "a/x.md": "[b](b.md)", "c/b.md": "" }))).toMatchObject([
      { severity: "warning", suggestion: "../c/b.md" },
    ]);
  });

  test("a link to a folder is a backlink of its note", () => {
    const graph = open({ "a.md": "[d](docs/)", "docs/README.md": "" });
    expect(paths(backlinksTo(graph, graph.vault.fileAt("docs/README.md")))).toEqual(["a.md"]);
  });

  test("anchors that no heading makes", async () => {
    const text = '# A {#one}\n<a name="two"></a>\n\n[a](#top) [a](#one) [a](#two) [a](a.md?plain=1#L3-L4) [a](#no)';
    expect(await reported({ "a.md": text })).toEqual(["error #no"]);
  });

  test("in an Obsidian vault, only the file without an extension is new", async () => {
    const text = "[[LICENSE]] [s](src) [t](#top)";
    expect(await reported({ ...empty(".obsidian/app.json", "LICENSE", "src/a.go"), "a.md": text })).toEqual([
      "error src",
      "error #top",
    ]);
  });
});

describe("addresses", () => {
  test("MkDocs", () => {
    const config =
      "site_url: https://example.org/proj/\ndocs_dir: pages\nx: !!python/name:a.b\nplugins:\n  - search\n  - redirects:\n      redirect_maps:\n        old.md: guide/b.md";
    expectLinks(
      { "mkdocs.yml": config, ...empty("pages/guide/b.md", "pages/c/README.md", "pages/p.png") },
      "pages/guide/a.md",
      {
        "b.md": "pages/guide/b.md",
        "../b/": "pages/guide/b.md",
        "/proj/c/": "pages/c/README.md",
        "/old/": "pages/guide/b.md",
        "../../p.png": "pages/p.png",
        "../b.md": false,
        "p.png": false,
      },
    );
  });

  test("Jekyll", () => {
    const files = {
      "_config.yml": "baseurl: /site\npermalink: pretty\ncollections:\n  docs:\n    permalink: /manual/:path/",
      "_docs/x/b.md": front("redirect_from: [/old/]"),
      "news/_posts/2020-01-02-hi.markdown": front("categories: release"),
      "moved.md": front("permalink: /hello/"),
      "pages/n.html": front("permalink: /blog/"),
      "css/a.scss": "",
    };
    expectLinks(files, "_docs/x/a.md", {
      "/site/manual/x/b/": "_docs/x/b.md",
      "../b/?q=1": "_docs/x/b.md",
      "/old": "_docs/x/b.md",
      "/news/release/2020/01/02/hi/": "news/_posts/2020-01-02-hi.markdown",
      "/hello/": "moved.md",
      "/blog/": "pages/n.html",
      "/css/a.css": "css/a.scss",
      "/feed.xml": true,
      "/site/moved.html": false,
      "/news/release/2020/01/03/hi/": false,
    });
  });

  const hugo = {
    "hugo.toml":
      'baseURL = "https://example.org/"\n[permalinks]\nposts = "/:year/:month/:slug/"\n[languages.en]\n[languages.fr]',
    "content/posts/_index.md": "",
    "content/posts/one.md": '+++\ntitle = "Hello, World"\ndate = 2021-03-04T10:00:00Z\n+++\n',
    "content/posts/two/index.md": front("slug: second\ndate: 2021-04-01\naliases: [/two.html]"),
    "content/about.md": front("url: /me/"),
    ...empty("content/posts/two/p.png", "content/docs/Set Up.md", "content/docs/b.fr.md", "static/img/q.png"),
  };

  test("Hugo", () =>
    expectLinks(hugo, "content/docs/a.md", {
      "/2021/03/hello-world/": "content/posts/one.md",
      "/2021/04/second/p.png": "content/posts/two/p.png",
      "/two.html": "content/posts/two/index.md",
      "/posts/": "content/posts/_index.md",
      "/posts/one.md": "content/posts/one.md",
      "../set-up/": "content/docs/Set Up.md",
      "/fr/docs/b/": "content/docs/b.fr.md",
      "/me": "content/about.md",
      "/img/q.png": "static/img/q.png",
      "/docs/": true,
      "/tags/go/": true,
      "/about/": false,
      "/posts/one/": false,
    }));

  test("a part of a site looks at the rest, and doubts what it cannot know", async () => {
    const text = "![q](/img/q.png) [p](/posts/) [m](/me/) [g](/docs/gone/)";
    expect(await reported({ ...hugo, "content/docs/a.md": text }, "content/docs")).toEqual([
      "error /docs/gone/",
      "unproven /me/",
    ]);
  });

  test("VitePress", () => {
    const config = "export default {\n  base: '/v/',\n  rewrites: { 'en/:rest*': ':rest*' },\n}";
    const files = {
      "docs/.vitepress/config.mts": config,
      ...empty("docs/en/guide/b.md", "docs/en/api/index.md", "docs/public/p.png"),
    };
    expectLinks(files, "docs/en/guide/a.md", {
      "./b": "docs/en/guide/b.md",
      "b.html": "docs/en/guide/b.md",
      "/guide/b.md": "docs/en/guide/b.md",
      "../api/": "docs/en/api/index.md",
      "/v/p.png": "docs/public/p.png",
      "../b": false,
    });
  });

  test("Docusaurus", () => {
    const files = {
      "docusaurus.config.js":
        "export default { baseUrl: '/', presets: [['classic', { docs: { versions: { current: { path: 'x' } }, routeBasePath: 'learn' } }]] }",
      "docs/02-guide/c.md": front("id: see"),
      "docs/d.mdx": front("slug: /start"),
      "blog/2021-08-26-welcome/index.md": "",
      "blog/2021-08-27-x.md": front("slug: first"),
      ...empty("docs/02-guide/01-b.md", "docs/api/api.md", "src/pages/help.tsx", "static/img/p.png"),
    };
    expectLinks(files, "docs/02-guide/a.md", {
      "./b": "docs/02-guide/01-b.md",
      "api/api.md": "docs/api/api.md",
      "/learn/guide/see": "docs/02-guide/c.md",
      "/learn/start": "docs/d.mdx",
      "/learn/api": "docs/api/api.md",
      "/blog/2021/08/26/welcome": "blog/2021-08-26-welcome/index.md",
      "/blog/first": "blog/2021-08-27-x.md",
      "/help": "src/pages/help.tsx",
      "@site/static/img/p.png": "static/img/p.png",
      "/learn/category/guide": true,
      "/learn/guide/c": false,
    });
  });

  test("mdBook", () => {
    const files = {
      "book.toml": '[output.html.redirect]\n"/old.html" = "b.html"',
      ...empty("src/b.md", "src/c/README.md"),
    };
    const expected = { "b.html": "b.md", "c/index.html": "c/README.md", "old.html": "b.md", "print.html": true };
    expectLinks(
      files,
      "a.md",
      { ...expected, "../std/index.html": true, "../gone.md": false, "gone.html": false },
      "src",
    );
  });
});

describe("pages", () => {
  const headings = "# 2 Cafés & `a_b`\n## [Same](https://example.org)\n## _Same_\n## Own {#mine}\n";
  test.each([
    ["mkdocs.yml", "2-cafes-a_b", "same_1"],
    ["book.toml", "2-cafés--a_b", "same-1"],
    [".vitepress/config.js", "_2-cafes-a-b", "same-1"],
  ])("slugs with %s", async (marker, ...right) => {
    const all = ["2-cafes-a_b", "2-cafés--a_b", "_2-cafes-a-b", "same_1", "same-1", "own"];
    const text = headings + [...all, "mine", "same"].map((id) => `[x](#${id})`).join(" ");
    expect(await reported({ [marker]: "", "a.md": text })).toEqual(
      all.filter((id) => !right.includes(id)).map((id) => `error #${id}`),
    );
  });

  test("a missing anchor is unproven where a template or hook may make it", async () => {
    const pages = {
      "b.md": "<!-- md:setting x -->",
      "c.md": "{% include x %}",
      "d.md": "`{{ x }}`\n```\n{% y %}\n```",
    };
    expect(await reported({ "mkdocs.yml": "", "a.md": "[b](b.md#x) [c](c.md#x) [d](d.md#x)", ...pages })).toEqual([
      "error d.md#x",
      "unproven b.md#x",
      "unproven c.md#x",
    ]);
  });

  test("template syntax, [[toc]], reference links and spare pictures are not reported", async () => {
    expect(
      await reported({ ".vitepress/x": "", "a.md": "[[toc]] [a]({{base}}/x) [b][c]\n\n[c]: a.md", "p.png": "" }),
    ).toEqual([]);
  });

  test.each([
    ["hugo.toml", '[b]({{< ref "b" >}}) [c]({{% relref "/x/c.md" %}})', '[g]({{< ref "gone" >}})'],
    [
      "_config.yml",
      "[b]({{ '/x/b.html' | relative_url }})\n[c]\n\n[c]: {% link x/c.md %}",
      "[g]({{ site.url }}/gone/)",
    ],
  ])("with %s, a template tag that spells its target is a link, and is checked", async (marker, found, lost) => {
    const text = `${found}\n\n${lost}\n\n~~~\n${found.replaceAll("b", "d")}\n~~~`;
    const graph = open({ ...empty(marker, "x/b.md", "x/c.md", "x/d.md"), "a.md": text });
    expect([paths(graph.targetsOf(graph.vault.notes[0])), await findings(graph)]).toEqual([
      ["x/b.md", "x/c.md"],
      [expect.objectContaining({ target: expect.stringContaining("gone") })],
    ]);
  });

  test.each(["`see [b]({% link b.md %})`", "``a ` [b]({% link b.md %})``", "    [b]({% link b.md %})"])(
    "a template tag in code is no link: %s",
    (text) => expect(open({ ...empty("_config.yml", "b.md"), "a.md": text }).vault.notes[0].links).toEqual([]),
  );

  test("a note's links are the same before and after its review", () => {
    const [note] = open({ "a.md": "%% [[b]] %%" }).vault.notes;
    const before = structuredClone(note.links);
    expect([note.review.links[0].inComment, note.links]).toEqual([true, before]);
  });

  test("a code block's id is an anchor", async () =>
    expect(await reported({ "mkdocs.yml": "", "a.md": "[e](#example)\n``` { .sh #example }\n```" })).toEqual([]));

  test("only in a site is the first heading a title", () => {
    const titles = (more) =>
      open({ "a.md": "# The `x` *flag* {#id}", "b.md": front("title: B", "# C"), ...more }).vault.notes.map(
        ({ title }) => title,
      );
    expect([titles({ "mkdocs.yml": "" }), titles({})]).toEqual([
      ["The x flag", "B"],
      ["a", "B"],
    ]);
  });
});
