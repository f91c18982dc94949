import { describe, expect, test } from "vitest";
import { empty, expectLinks, findings, open, reported } from "../../support/sites.js";
import { front } from "../../support/vaults.js";

const links = (...targets) => targets.map((target) => `[x](${target})`).join("\n");
const repository = (files) => ({ ".git/HEAD": "", ...files });
const mkdocs = (files, settings = "") => ({ "mkdocs.yml": `site_name: x\n${settings}`, ...files });

describe("a site that is only recognised", () => {
  test.each([
    { "astro.config.mjs": "" },
    { "conf.py": "" },
    { "next.config.js": "" },
    { "gatsby-config.ts": "" },
    { ".eleventy.js": "" },
    { "package.json": '{"devDependencies": {"@11ty/eleventy": "3"}}' },
    { ".vuepress/config.js": "" },
    { "docfx.json": "" },
    { "config.toml": 'base_url = "https://example.org"' },
    { "_config.yml": "", "_toc.yml": "" },
  ])("by %j has unproven addresses, checked files and no unused pictures", async (marker) => {
    const page = links("/b/", "../c.html", "os.path", "b.md", "./gone.md", "gone.png", "/p.png", "/gone.png");
    const files = { ...marker, ...empty("content/b.md", "public/p.png", "content/spare.png"), "content/a.md": page };
    expect(await reported(files)).toEqual([
      ...["./gone.md", "gone.png", "/gone.png"].map((target) => `error ${target}`),
      ...["/b/", "../c.html", "os.path"].map((target) => `unproven ${target}`),
    ]);
    expect(await findings(open(files), { rule: ["unused-attachment"] })).toEqual([]);
  });

  test("may publish a file from any folder, or below a base", async () => {
    const page = links(
      "/img/p.png",
      "/base/img/p.png",
      "~/assets/img/p.png",
      "/other/q.png",
      "/rss.xml",
      "data.json",
      "./x.astro",
    );
    expect(await reported({ ...empty("astro.config.mjs", "src/assets/img/p.png"), "src/a.md": page })).toEqual([
      "error /other/q.png",
      "error data.json",
      "error ./x.astro",
      ...["/img/p.png", "/base/img/p.png", "/rss.xml"].map((target) => `unproven ${target}`),
    ]);
  });

  test("has its anchors checked, but for the labels that Sphinx shares between pages", async () => {
    const pages = { "a.md": links("#label", "b.md#one", "b.md#two"), "b.md": "# One" };
    expect(await reported({ "conf.py": "", ...pages })).toEqual(["error b.md#two", "unproven #label"]);
    expect(await reported({ "docfx.json": "", ...pages })).toEqual(["error #label", "error b.md#two"]);
  });

  test("excuses nothing in the rest of the repository", async () => {
    const files = repository({
      "docs/conf.py": "",
      "docs/a.md": links("b"),
      "README.md": links("docs/b"),
      "spare.png": "",
    });
    expect(await reported(files)).toEqual(["error docs/b", "warning unused-attachment", "unproven b"]);
  });
});

describe("what git ignores", () => {
  test("is unproven, as a file or as an address", async () => {
    const files = mkdocs({
      ".gitignore": "/docs/cli.md\napi/\n*.svg\npublic\n",
      "docs/.gitignore": "!kept.svg",
      "docs/index.md": links("cli.md", "/cli/", "api/x.md", "api", "chart.svg", "kept.svg", "CLI.md", "/gone/"),
    });
    expect(await reported(files)).toEqual([
      ...["kept.svg", "CLI.md", "/gone/"].map((target) => `error ${target}`),
      ...["cli.md", "/cli/", "api/x.md", "api", "chart.svg"].map((target) => `unproven ${target}`),
    ]);
  });

  test.each([
    ["*.html", ["gone.html", "/gone.html", "/api/index.html"], []],
    ["*.html\napi/", ["gone.html", "/gone.html"], ["/api/index.html"]],
    ["/docs/gone.html", ["/api/index.html"], ["gone.html", "/gone.html"]],
    ["/public/*\n/static", ["gone.html", "/gone.html", "/api/index.html"], []],
  ])("on a site, %j excuses only what it singles out", async (patterns, errors, unproven) => {
    const files = mkdocs({
      ".gitignore": patterns,
      "docs/index.md": links("gone.html", "/gone.html", "/api/index.html"),
    });
    expect(await reported(files)).toEqual([
      ...errors.map((each) => `error ${each}`),
      ...unproven.map((each) => `unproven ${each}`),
    ]);
  });

  test("a folder of pages that is ignored excuses the addresses below its own", async () => {
    const files = {
      "docusaurus.config.js": "",
      ".gitignore": "/blog\n/src/pages",
      "docs/a.md": links("/blog/b", "/docs/gone", "/gone"),
    };
    expect(await reported(files)).toEqual(["error /docs/gone", "error /gone", "unproven /blog/b"]);
  });

  test("a pattern for folders does not cover a file", async () => {
    const files = repository({ ".gitignore": "docs/*/", "a.md": links("docs/gone.md", "docs/api/b.md", "docs/api") });
    expect(await reported(files)).toEqual(["error docs/gone.md", "unproven docs/api/b.md", "unproven docs/api"]);
  });

  test("counts from above the opened folder, unless the linking note is ignored too", async () => {
    const files = repository({
      ".gitignore": "made.md\nout",
      "docs/a.md": links("made.md"),
      "out/a.md": links("b.md"),
    });
    expect([await reported(files, "docs"), await reported(files, "out")]).toEqual([
      ["unproven made.md"],
      ["error b.md"],
    ]);
  });
});

describe("a dialect that vori does not read", () => {
  test.each(["", "notes/"])("Logseq in %j proves only a missing file", async (folder) => {
    const page = "- [[Product]] [[b#gone]] [x]([[Other]]) ![](../assets/gone.png)";
    const files = repository({
      ...empty(`${folder}logseq/config.edn`, `${folder}pages/b.md`),
      [`${folder}pages/a.md`]: page,
    });
    expect(await reported(files)).toEqual([
      "error ../assets/gone.png",
      "unproven Product",
      expect.stringContaining("Other"),
      "unproven b#gone",
    ]);
  });

  test.each([
    ["_Sidebar.md", ""],
    ["_Footer.md", "wiki"],
    ["Home.md", "project.wiki"],
  ])("a GitHub wiki with %s in %j", async (marker, folder) => {
    const page = `[[Other Page]] [[text|Other-Page]] ${links("../issues/1", "../blob/main/x.md", "gone.png", "Other-Page#gone")}`;
    const files = { ...empty(`${folder}/${marker}`, `${folder}/Other-Page.md`), [`${folder}/a.md`]: page };
    expect(await reported(files, folder)).toEqual([
      ...["error gone.png", "error Other-Page#gone"],
      ...["Other Page", "text", "../issues/1", "../blob/main/x.md"].map((target) => `unproven ${target}`),
    ]);
  });

  test("excuses nothing in the rest of the repository", async () =>
    expect(await reported(repository({ "wiki/_Sidebar.md": "[[Gone]]", "Home.md": "[[Lost]]" }))).toEqual([
      "error Lost",
      "unproven Gone",
    ]));
});

describe("a site's own hook for links", () => {
  const pages = {
    "content/a.md": `${links("g", "/docs/x/", "b.md", "gone.md")}\n![](gone.png) <a href="/no/">x</a>`,
    "content/deep/b.md": "",
  };

  test.each(["_markup", "_default/_markup", "docs/_markup"])(
    "in layouts/%s may know all but a missing file",
    async (folder) =>
      expect(await reported({ ...pages, ...empty("hugo.toml", `layouts/${folder}/render-link.html`) })).toEqual([
        ...["error gone.md", "error gone.png", "error /no/"],
        ...["unproven g", "unproven /docs/x/", "unproven b.md"],
      ]),
  );

  test("is needed for that", async () =>
    expect((await reported({ ...pages, "hugo.toml": "" })).filter((each) => each.startsWith("error"))).toHaveLength(6));
});

describe("a configuration in JavaScript", () => {
  const docusaurus = (options) => ({
    "docusaurus.config.ts": `import type { Config } from "x";\nconst config: Config = { presets: [["classic", { docs: ${options} }]] };`,
    "docs/a.md": links("/docs/b", "/b"),
    "docs/b.md": "",
  });

  test.each([
    "{ sidebarPath: 's.js', // routeBasePath: '/',\n }",
    "{ /* routeBasePath: '/' */ }",
    `{ title: "routeBasePath: '/'" }`,
    "{ other: { routeBasePath: '/' } }",
  ])("%j sets nothing", async (options) => expect(await reported(docusaurus(options))).toEqual(["error /b"]));

  test.each([
    "{ routeBasePath: '/' }",
    "({ 'routeBasePath': `/`, } satisfies Options)",
    "{ editUrl: 'https://example.org/}', test: /['{]/, routeBasePath: '/' as const }",
    `{ editUrl: ({ path }: Page): string => \`a/\${path}\`, routeBasePath: '/' }`,
  ])("%j is obeyed", async (options) => expect(await reported(docusaurus(options))).toEqual(["error /docs/b"]));

  test.each(["{ routeBasePath }", "{ routeBasePath: live ? '/a' : '/' }", "{ routeBasePath: '/' + name }"])(
    "%j leaves addresses unproven",
    async (options) => expect(await reported(docusaurus(options))).toEqual(["unproven /b"]),
  );

  test("is read up to a syntax error", async () =>
    expect(await reported(docusaurus("{ routeBasePath: '/', title: 'open }"))).toEqual(["error /docs/b"]));
});

test.each([
  [{ "book.json": '{"title": "Dune"}' }, false],
  [{ "book.json": "{}", "SUMMARY.md": "" }, true],
  [{ "book.json": '{"plugins": []}' }, true],
  [{ "conf.py": "DEBUG = True" }, false],
  [{ "conf.py": "extensions = ['myst_parser']" }, true],
  [{ "siteConfig.js": "export const name = 1" }, false],
  [{ "_sidebar.md": "" }, false],
  [{ "_sidebar.md": "", "index.html": "" }, true],
])("%j makes a site: %s", (files, isSite) => expect(open(files).vault.sites.all.length > 0).toBe(isSite));

describe("addresses in HTML", () => {
  const page = [
    '<img src="gone.png"> <img alt="a > b" src=\'p.png\'> <a href="b.md#no">b</a> <a href="https://example.org">c</a>',
    '<div>\n<a\n  href="gone.md">x</a>\n</div>',
    '`<img src="code.png">` <!-- <img src="old.png"> --> <img src={logo}> <Video src="abc" /> <a href="#">top</a>',
    '    <img src="indented.png">',
  ].join("\n\n");
  const files = { "a.md": page, ...empty("p.png", "b.md") };

  test("are checked outside code and comments", async () =>
    expect(await reported(repository(files))).toEqual(["error gone.png", "error b.md#no", "error gone.md"]));

  test("are not checked in an Obsidian vault", async () =>
    expect(await reported({ ".obsidian/a": "", ...files })).toEqual([]));

  test("start from the page's address, since MkDocs does not rewrite them", async () => {
    const text = '<img src="p.png"> <img src="../p.png"> ![](p.png)';
    expect(await reported(mkdocs({ "docs/a.md": text, "docs/p.png": "" }))).toEqual(["error p.png"]);
  });
});

describe("template tags", () => {
  test("Jekyll's start from the root", async () => {
    const tags = [
      "{% link docs/b.md %}",
      "{% link b.md %}",
      "{% post_url 2020-01-02-hi %}",
      "{% post_url 2020-01-03-hi %}",
    ];
    const text = `${links(...tags, "{{site.baseurl}}/docs/gone/", "{{ page.url }}")}\n<img src="{{ "/gone.png" | relative_url }}">`;
    const files = { ...empty("docs/b.md", "_posts/2020-01-02-hi.md"), "_config.yml": "baseurl: /x", "docs/a.md": text };
    expect(await reported(files)).toEqual(
      ["b.md", "2020-01-03-hi", "/docs/gone/", "/gone.png"].map((target) => `error ${target}`),
    );
  });

  test("Hugo's name a page by any end of its path, in the language of their own", () => {
    const files = {
      "hugo.toml": "[languages.en]\n[languages.fr]",
      "content/posts/one/index.md": front("slug: other"),
      ...empty("content/docs/b.md", "content/docs/b.fr.md", "content/docs/_index.md"),
    };
    const ref = (target) => `{{< ref ${target} >}}`;
    expectLinks(files, "content/news/a.fr.md", {
      [ref('"one.md"')]: "content/posts/one/index.md",
      [ref('"/posts/one"')]: "content/posts/one/index.md",
      [ref("b")]: "content/docs/b.fr.md",
      [ref('"../docs/b.md"')]: "content/docs/b.fr.md",
      [ref('"docs/_index.md"')]: "content/docs/_index.md",
      [ref('"posts/b.md"')]: false,
    });
  });
});

describe("a site's links are exact", () => {
  test("in letter case", async () => {
    const text = links("About.md", "/About/", "/about/", "/Guide/", "/guide/", "P.png");
    const files = mkdocs({ "docs/index.md": text, ...empty("docs/about.md", "docs/Guide.md", "docs/p.png") });
    expect((await findings(open(files))).map(({ target, suggestion }) => [target, suggestion])).toEqual([
      ["About.md", "about.md"],
      ["/About/", "about.md"],
      ["/guide/", "Guide.md"],
      ["P.png", "p.png"],
    ]);
  });

  test.each([
    ["mkdocs.yml", "", "docs", "b"],
    ["mkdocs.yml", "use_directory_urls: false", "docs", "../b"],
    ["hugo.toml", "", "content", "b"],
    ["_config.yml", "permalink: pretty", ".", "b"],
    ["docusaurus.config.js", "", "docs", "../b"],
  ])("in where a relative address starts: %s with %j", async (marker, settings, folder, broken) => {
    const files = { [marker]: settings, [`${folder}/x/a.md`]: links("b", "../b"), [`${folder}/x/b.md`]: "" };
    expect(await reported(files)).toEqual([`error ${broken}`]);
  });

  test("unless a theme that is not there may rewrite them", async () =>
    expect(await reported({ "hugo.toml": 'theme = "t"', "content/a.md": links("b"), "content/b.md": "" })).toEqual([]));

  test("a file of any kind is named from its page's own folder", () =>
    expectLinks(mkdocs(empty("docs/demo.html", "docs/script")), "docs/a.md", {
      "demo.html": "docs/demo.html",
      script: "docs/script",
    }));

  test("the page of a folder keeps its address in Docusaurus, whatever its id", () =>
    expectLinks(
      { "docusaurus.config.js": "", "docs/x/index.md": front("id: intro"), "docs/x/b.md": "" },
      "docs/x/index.md",
      { "./b": "docs/x/b.md", "/docs/x/": "docs/x/index.md" },
    ));

  test("a folder needs a page", async () =>
    expect(
      await reported(mkdocs({ "docs/index.md": links("a/", "b/"), ...empty("docs/a/x.md", "docs/b/README.md") })),
    ).toEqual(["error a/"]));

  test("an old version stands in only for an address of the last version", async () => {
    const files = {
      "versions.json": '["1"]',
      "docs/a.md": links("b.md", "./b", "/docs/b"),
      "versioned_docs/version-1/b.md": "",
    };
    expect(await reported({ ...files, "docusaurus.config.js": "" })).toEqual(["error b.md", "error ./b"]);
    expect(
      await reported({ ...files, "docusaurus.config.js": "export default { lastVersion: 'current' }" }),
    ).toHaveLength(3);
  });

  test("an address that leaves the site is unproven, and a file that does is not", async () => {
    const text = links("/other/", "/proj/gone/", "/guide/gone/", "../../std/", "../../gone.md");
    const files = mkdocs({ "docs/index.md": text, "docs/guide/b.md": "" }, "site_url: https://example.org/proj/");
    expect(await reported(files)).toEqual([
      "error /proj/gone/",
      "error /guide/gone/",
      "error ../../gone.md",
      "unproven /other/",
      "unproven ../../std/",
    ]);
  });
});

describe("what a plugin or another build may make", () => {
  test("a folder of pages in MkDocs", async () => {
    const pages = { "docs/index.md": links("reference/a.md", "guide/gone.md", "gone.md"), "docs/guide/a.md": "" };
    expect(await reported(mkdocs(pages, "plugins: [gen-files]"))).toEqual([
      "error guide/gone.md",
      "error gone.md",
      "unproven reference/a.md",
    ]);
    expect(await reported(mkdocs(pages))).toContain("error reference/a.md");
  });

  test("a mount in Hugo", async () => {
    const config = '[[module.mounts]]\nsource = "tmp/spec"\ntarget = "content/docs/spec"';
    const files = { "hugo.toml": config, "content/docs/a.md": links("/docs/spec/x/", "/docs/gone/", "/tags/go/") };
    expect(await reported(files)).toEqual(["error /docs/gone/", "unproven /docs/spec/x/", "unproven /tags/go/"]);
  });

  test("an HTML file that a note beside the pages names", async () => {
    const files = { "book.toml": "", "src/a.md": "", "redirects/a.md": links("b.html", "b.md") };
    expect(await reported(files)).toEqual(["error b.md", "unproven b.html"]);
  });

  test("a translation that inherits its configuration takes the files that it lacks", async () => {
    const files = {
      ...empty("en/mkdocs.yml", "en/docs/b.md", "en/docs/p.png"),
      "de/mkdocs.yml": "INHERIT: ../en/mkdocs.yml",
    };
    expect(await reported({ ...files, "de/docs/a.md": links("b.md", "/p.png", "gone.md") })).toEqual(["error gone.md"]);
  });
});

describe("anchors", () => {
  const page = (text, ...ids) => ({
    "docs/a.md": `## Hello wörld\n\n${text}\n\n${links(...ids.map((id) => `#${id}`))}`,
  });

  test.each([
    '=== "Unix"\n\n    text',
    '<Tabs>\n<TabItem label="Unix">\n</TabItem>\n</Tabs>',
    '{{< tab name="Unix" >}}',
  ])("tabs excuse only the ids of their labels: %s", async (tabs) =>
    expect(await reported(mkdocs(page(tabs, "gone", "hello-unix")))).toEqual(["error #gone", "unproven #hello-unix"]),
  );

  test.each([
    '{{< def id="CA" >}}',
    "{% include x.md %}",
    '--8<-- "x.md"',
    "<Api />",
    "{{#include x.md}}",
    "::: pkg.module",
  ])("%s may make any id, but a near miss is a warning", async (maker) =>
    expect(await reported(mkdocs(page(maker, "gone", "helo-world")))).toEqual([
      "warning #helo-world",
      "unproven #gone",
    ]),
  );

  test.each([
    ['separator: "_"', "hello_world"],
    ["slugify: !!python/name:markdown.extensions.toc.slugify_unicode", "hello-wörld"],
    ["slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}", "hello-wörld"],
  ])("MkDocs' toc with %s", async (option, id) =>
    expect(await reported(mkdocs(page("", id, "hello-world"), `markdown_extensions:\n- toc:\n    ${option}`))).toEqual([
      "error #hello-world",
    ]),
  );

  test("a slugify that is not known", async () => {
    const settings = "markdown_extensions:\n- toc:\n    slugify: !!python/name:hooks.slug";
    expect(await reported(mkdocs(page("", "hello-wörld", "gone"), settings))).toEqual(["unproven #gone"]);
  });

  test("a partial may name those of the page that includes it", async () =>
    expect(await reported({ "docusaurus.config.js": "", "docs/_part.mdx": links("#setup", "gone.md") })).toEqual([
      "error gone.md",
      "unproven #setup",
    ]));
});

test("reading a configuration does not spoil the note that needed it", () => {
  const files = { "a.md": links("b.md"), "docs/mkdocs.yml": "site_name: a long enough text to cover the note" };
  expect(open(files).vault.notes[0].links).toMatchObject([{ target: "b.md" }]);
});

describe("where one stands", () => {
  const files = repository({
    "website/docusaurus.config.js": "export default { presets: [['classic', { docs: { path: '../manual' } }]] }",
    "website/static/x.png": "",
    "manual/a/b/c/d/page.md": links("/x.png", "/gone.png"),
    "tools/cli/mkdocs.yml": "",
    "tools/cli/docs/index.md": `!!! note\n\n    ${links("gone.md")}\n\n${links("/b/")}`,
    "tools/cli/docs/b.md": "",
    "ui/.vitepress/config.ts": "",
    "ui/a.md": `[[toc]] ${links("/a", "/gone")}`,
    "notes/a.md": links("/x.png"),
  });

  test.each([
    ["", ["/gone.png", "/x.png", "gone.md", "/gone"]],
    ["manual", ["/gone.png"]],
    ["manual/a/b/c/d", ["/gone.png"]],
    ["tools", ["gone.md"]],
    ["tools/cli/docs", ["gone.md"]],
    ["ui", ["/gone"]],
    ["notes", ["/x.png"]],
  ])("does not matter: %j", async (folder, broken) =>
    expect(await reported(files, folder)).toEqual(broken.map((target) => `error ${target}`)),
  );
});

test.each([
  ["another kind of file", "docs/a.md", "settings.md", "src/settings.rs", undefined],
  ["a picture for a page", "docs/a.md", "/logo/", "img/logo.png", undefined],
  ["another language's folder", "docs/fr/a.md", "b.md", "docs/de/b.md", undefined],
  ["the main language", "docs/pt-br/a.md", "b.md", "docs/b.md", undefined],
  ["another language's name", "docs/a.md", "installation.md", "x/installation.fr.md", undefined],
  ["the same language", "docs/fr/a.md", "b.md", "docs/fr/x/b.md", "x/b.md"],
  ["a picture of no language", "docs/fr/a.md", "p.png", "docs/p.png", "../p.png"],
])("a suggestion and %s", async (_, source, target, other, suggestion) => {
  const found = await findings(open(repository({ [source]: links(target), [other]: "" })), { rule: ["broken-link"] });
  expect(found.map((each) => each.suggestion)).toEqual([suggestion]);
});

test("in a part of a site, an address is an error only if its page would lie in that part", async () => {
  const files = repository({
    "website/docusaurus.config.js": "",
    "docs/01-intro.md": "",
    "docs/guide/a.md": links("../intro", "/docs/intro", "./gone"),
  });
  expect(await reported(files, "docs/guide")).toEqual(["error ./gone", "unproven ../intro", "unproven /docs/intro"]);
  expect(await reported(files)).toEqual(["error ./gone"]);
});
