// Each case is exported twice, with another secret word in every place that should be kept back. If the two archives are
// the same, nothing of those places has reached them, however a query cuts, counts or sorts it.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openVault } from "../../src/index.ts";
import { holdsFor, joined } from "../support/properties.js";
import { exported, fence } from "../support/rendering.js";
import { folderOf, front } from "../support/vaults.js";

/** Of one length, since a file's size is no secret. Some queries ask for the first by name. */
const SECRETS = ["walrus", "okapis"];
const name = fc.constantFrom("A", "B", "C");
const oneOf = (...choices) => fc.constantFrom(...choices);
const combined = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));

const comment = fc.oneof(
  combined(
    (inside, [open, close]) => `${open}\n${inside}\n${close}`,
    oneOf(
      "# SECRET",
      "word:: SECRET",
      "- [ ] SECRET 📅 2026-01-01",
      "[[SECRET]] #SECRET",
      "![[SECRET.png]]",
      "SECRET ^b",
    ),
    oneOf(["%%", "%%"], ["<!--", "-->"]),
  ),
  combined(
    (before, hidden) => `${before} ${hidden} after`,
    oneOf("- [ ] open", "- open", "## Open", "word:: open", "> [!note] open", "| a |\n| - |\n| open", "<div>\nopen"),
    oneOf("%%SECRET%%", "%% [more:: SECRET] #SECRET %%", "<!-- SECRET -->", "%%[[SECRET]]%%"),
  ),
  combined(
    (link, hidden) => link.replace("X", hidden),
    oneOf(
      "[[A|open X]]",
      "![[open.png|X]]",
      "[[A#Open X]]",
      "[[Gone|X open]]",
      "[open X](A.md)",
      "| a |\n| - |\n| [[A\\|X]] |",
    ),
    oneOf("%%SECRET%%", "<!-- SECRET -->"),
  ),
  oneOf("- [ ] open %% SECRET\n  SECRET %%", "open[^1]\n\n[^1]: open %%SECRET%%"),
);

const hiddenHtml = oneOf(
  "<div hidden>SECRET</div>",
  "<div hidden>\n\n# SECRET\nword:: SECRET\n- [ ] SECRET\n\n![[SECRET.png]]\n\n</div>",
  '- [ ] open <span style="display:none">SECRET</span>',
  "word:: open <b hidden>SECRET [[SECRET]]</b>",
  '<img hidden src="SECRET.png">',
  "[[A|<span hidden>SECRET</span>open]]",
  "<div hidden/>\nSECRET\n</div>",
  "<div hidden><div/></div>SECRET</div>",
);

const value = combined(
  (call, field) => call.replace("X", field),
  oneOf(
    "X",
    "upper(string(X))",
    "truncate(string(X), 14)",
    "length(X)",
    'split(string(X), "")',
    'replace(string(X), "%", "")',
  ),
  oneOf(
    "word",
    "more",
    "file.tasks.text",
    "file.lists.text",
    "file.lists.section",
    "file.outlinks",
    "file.inlinks",
    "file.tags",
    "[[S]].word",
    "[[Link]].word",
  ),
);

const GALLERY = fence("base", "filters: file.ext != 'md'\nviews: [{ order: [file.name, file.file] }]");

const query = fc.oneof(
  combined(
    (shown, from) => fence("dataview", `TABLE ${shown} ${from}`),
    value,
    oneOf("", "FROM #walrus", "FROM [[walrus]]", 'WHERE contains(word, "walrus")'),
  ),
  combined(
    (rest) => fence("dataview", `TASK ${rest}`),
    oneOf("", "GROUP BY section", 'WHERE contains(text, "walrus")'),
  ),
  combined((note, field) => `\`= upper(string([[${note}]].${field}))\``, name, oneOf("word", "file.lists.text")),
  combined(
    (line) => fence("tasks", line),
    oneOf(
      "not done",
      "group by heading",
      "group by tags",
      "group by path",
      "description includes walrus",
      "explain",
      "preset open\nexplain",
    ),
  ),
  combined((words) => fence("query", words), oneOf("walrus", "open", "after", "tag:walrus", "task:open", "/w.lr/")),
  combined(
    (formula) => fence("base", `formulas: { f: '${formula}' }\nviews: [{ order: [file.path, formula.f] }]`),
    oneOf("file.links", "file.embeds", "file.tags", "file.backlinks", "word", 'file("S").properties'),
  ),
  combined(
    (shown) => fence("dataviewjs", `dv.paragraph(String(${shown}).split("").join(" "))`),
    oneOf(
      'await dv.io.load("A.md")',
      'await dv.io.load("Open.canvas")',
      'await dv.io.load("Priv" + "ate/S.md")',
      'await dv.io.load("Link.md") + await dv.io.load("Far.md")',
      "await app.vault.cachedRead(app.vault.getAbstractFileByPath(dv.current().file.path))",
      "app.vault.getFiles().map((file) => file.path)",
      "JSON.stringify(app.vault.getMarkdownFiles().map((file) => app.metadataCache.getFileCache(file)))",
      "JSON.stringify(app.metadataCache.unresolvedLinks)",
      "JSON.stringify([app.metadataCache.resolvedLinks, app.metadataCache.getTags()])",
      'JSON.stringify([app.metadataCache.getCache("Priv" + "ate/S.md"), app.metadataCache.getCachedFiles()])',
      "JSON.stringify([...dv.index.pages].map(([path, page]) => [path, page.links, [...page.tags], [...page.fields]]))",
      "dv.pages().file.lists.text.join()",
    ),
  ),
  combined(
    (field) => `\`$= dv.pages().${field}.join().toUpperCase()\``,
    oneOf("word", "file.tasks.text", "file.etags"),
  ),
  combined(
    (shown) => fence("tasks", `group by function String(${shown}).toUpperCase()`),
    oneOf(
      "task.originalMarkdown",
      "task.heading",
      "task.file.tags",
      "task.file.outlinks.map((link) => link.originalMarkdown)",
    ),
  ),
  combined((note, part) => `![[${note}${part}]]`, oneOf("A", "B", "S", "Link", "Far"), oneOf("", "#^b", "#Open")),
  combined(
    (type, settings) => fence("base", `views: [{ type: ${type}, order: [file.name, word], ${settings} }]`),
    oneOf("cards", "kanban"),
    oneOf("image: note.cover", "image: file.embeds", "image: file.file", "groupBy: { property: word, direction: ASC }"),
  ),
  oneOf(
    "![[Sketch.excalidraw]]",
    "![[Plan.excalidraw]]",
    "![[Outer.canvas]]",
    "[[Outer.canvas]]",
    '`$= dv.span(await dv.io.load("Mixed.canvas"))`',
  ),
  oneOf(
    GALLERY,
    GALLERY,
    "![[Parts.canvas#Open]]",
    "[[Plugin.canvas]]",
    "![[Plugin.canvas]]",
    "[[Html.canvas]]",
    "![[Html.canvas]]",
  ),
  oneOf(
    fence("dataviewjs", 'const unused = ["scan.png", "pay.csv"]'),
    fence("dataview", 'TABLE open FROM csv("pay.csv")'),
  ),
  oneOf('`$= dv.span(await dv.io.load("pay" + ".csv"))`', '`$= "![[scan" + ".png]]"`'),
  oneOf("![[All.base]]", "[[Open.canvas]]", "![[Open.canvas]]", "![[Mixed.canvas]]", "![[link.png]]"),
);

/** As it is, or within the block of a plugin, or a callout. */
const nested = (part) =>
  combined(
    (text, wrap) => wrap(text),
    part,
    oneOf(
      String,
      String,
      (text) => `~~~~ad-note\ntitle: Open\n\n${text}\n~~~~`,
      (text) => `~~~~tabs\ntab: Open\n\n${text}\n~~~~`,
      (text) => `> [!note]\n> ${text.replaceAll("\n", "\n> ")}`,
    ),
  );

const canvasOf = (...nodes) =>
  JSON.stringify({
    nodes: nodes.map((node, index) => ({ id: `${index}`, x: 0, y: index * 99, width: 90, height: 90, ...node })),
  });

function vaultWith(secret, notes, card) {
  const files = {
    ...Object.fromEntries(notes.map(([each, body]) => [`v/${each}.md`, front("publish: true", body)])),
    "v/Private/S.md": front(
      "word: SECRET\ncover: SECRET.png",
      "# SECRET\n- [ ] SECRET #SECRET [[A]] ![[SECRET.png]] ^b",
    ),
    "v/Private/SECRET.md": "[[B]]",
    "v/SECRET.png": "SECRET",
    "v/scan.png": "SECRET",
    "v/open.png": "",
    "v/pay.csv": "open,word\n1,SECRET",
    "v/.obsidian/plugins/obsidian-tasks-plugin/data.json": JSON.stringify({
      globalQuery: "path does not include Private/SECRET",
      presets: { open: "folder does not include Private/SECRET" },
    }),
    "v/Parts.canvas": canvasOf({ type: "group", label: "Open" }, { type: "text", text: "SECRET ![[SECRET.png]]" }),
    "v/Plugin.canvas": canvasOf(
      { type: "text", text: "open", file: "Private/SECRET.md", folded: { nodes: [{ text: "SECRET" }] } },
      { type: "text", text: "open", color: { file: "Private/SECRET.md" } },
      { type: "link", url: "obsidian://open?file=Private%2FSECRET" },
    ),
    "v/Html.canvas": canvasOf(
      { type: "text", text: '<a href="Private/SECRET.md">open</a> ![[scan.png]]' },
      { type: "text", text: '<a class="internal-link" data-href="Private/SECRET">open</a>' },
      { type: "group", label: "[[Private/SECRET]]" },
    ),
    "v/All.base": "views: [{ order: [file.path] }, { name: Other, filters: 'word == \"SECRET\"' }]",
    "v/Open.canvas": canvasOf({ type: "text", text: card }),
    "v/Mixed.canvas": canvasOf(
      { type: "text", text: "open" },
      { type: "file", file: "Private/SECRET.md" },
      { type: "text", text: "![[Private/SECRET]]" },
      { type: "group", label: "SECRET", y: 98, height: 95, background: "scan.png" },
      { type: "group", label: "SECRET", y: 99, height: 9 },
    ),
    "v/Outer.canvas": canvasOf({ type: "file", file: "Mixed.canvas" }, { type: "file", file: "A.md" }),
    "v/Sketch.excalidraw.md": front("publish: true\nexcalidraw-plugin: parsed", "open"),
    "v/Sketch.excalidraw.svg": "<svg/>",
    "v/Private/Plan.excalidraw.md": front("excalidraw-plugin: parsed", "# Text Elements\nSECRET"),
    "v/Private/Plan.excalidraw.svg": "<svg>SECRET</svg>",
    "far.md": front("publish: true\nword: SECRET", "SECRET"),
    "far.png": "SECRET",
  };
  const filled = Object.entries(files).map((entry) => entry.map((text) => text.replaceAll("SECRET", secret)));
  const links = {
    "v/Link.md": { link: "Private/S.md" },
    "v/Far.md": { link: "../far.md" },
    "v/link.png": { link: "../far.png" },
  };
  return openVault(join(folderOf({ ...Object.fromEntries(filled), ...links }), "v"));
}

test.each([
  ["Markdown", fc.constant("open"), oneOf({}, { links: "markdown" })],
  ["Markdown without comments", comment, oneOf({ noComments: true }, { noComments: true, links: "text" })],
  ["pages", fc.oneof(comment, hiddenHtml), oneOf({ format: "html" })],
])("no secret reaches an archive of %s", (_, hidden, form) => {
  const body = combined(
    (...parts) => parts.join("\n\n"),
    joined(nested(hidden), "\n\n", 3),
    joined(nested(query), "\n\n", 4),
  );
  const notes = fc.array(fc.tuple(name, body), { minLength: 1, maxLength: 3 });
  const choice = oneOf({ tag: "publish=true" }, { exclude: "Private" });
  return holdsFor(
    fc.tuple(notes, body, choice, form),
    async ([bodies, card, ...options]) => {
      const archiveWith = async (secret) =>
        (await exported(await vaultWith(secret, bodies, card), Object.assign({}, ...options))).files;
      const second = await archiveWith(SECRETS[1]);
      expect(JSON.stringify(second)).not.toMatch(new RegExp(SECRETS[1], "i"));
      expect(await archiveWith(SECRETS[0])).toEqual(second);
    },
    40,
  );
});
