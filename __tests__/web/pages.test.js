import { expect, test } from "vitest";
import { json } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";
import { fence, kitchen, mainText, serve } from "../support/web.js";

const linksIn = (html) => [...html.matchAll(/href="([^"]*)"/g)].map(([, address]) => address.replaceAll("&amp;", "&"));

test("a note's links, tags and headings lead somewhere", async () => {
  const root = kitchen({
    "A.md": "## Plan\n[[Soup#Method]] [[Recipes.base#Quick & easy]] [[50% é?]] #plan/week",
    "50% é?.md": "Odd",
  });
  const { page } = await serve(root);
  expect(linksIn(await page("/vault/A.md"))).toEqual(
    expect.arrayContaining([
      "/vault/Recipes/Soup.md#method",
      "/vault/Recipes.base?view=Quick%20%26%20easy",
      "/vault/50%25%20é%3F.md",
      "/tags/plan/week",
      "#plan",
      `obsidian://open?path=${encodeURIComponent(`${root}/A.md`)}`,
    ]),
  );
  expect(mainText(await page("/vault/50%25%20%C3%A9%3F.md"))).toContain("Odd");
});

test("a note's page quotes its backlinks, and no page shows a comment", async () => {
  const { page } = await serve(
    kitchen({ "B.md": "Before %%SECRET comment%% **the** [[Soup|broth]]\n\n<!-- SECRET comment [[Toast]] -->" }),
  );
  expect(await page("/vault/Recipes/Soup.md")).toMatch(/Before +the <mark>broth<\/mark>/);
  expect(await page("/vault/Recipes/Toast.md")).toContain("No backlinks");
  for (const path of ["/vault/B.md", "/vault/Recipes/Soup.md", "/search?q=before", "/search?q=simmer"])
    expect(await page(path)).not.toContain("SECRET comment");
  expect(await page("/search?q=comment")).toContain("No note matches");
});

test("a base runs the view that is asked for, and explains one that is missing", async () => {
  const { page } = await serve(kitchen({ "Bad.base": "views: [" }));
  expect(mainText(await page("/vault/Recipes.base"))).toMatch(/All.*Quick &amp; easy.*Soup.*Toast/);
  expect(mainText(await page("/vault/Recipes.base?view=Quick+%26+easy"))).not.toContain("Soup");
  expect(mainText(await page("/vault/Recipes.base?view=Al"))).toMatch(/Quick.*There is no view/);
  expect(await page("/vault/Bad.base")).toMatch(/class="vori-error">Bad.base/);
});

test("a canvas shows its cards, without their comments", async () => {
  const place = { x: 0, y: 0, width: 200, height: 100 };
  const nodes = [
    { id: "a", type: "text", text: "Idea %%SECRET comment%%", ...place },
    { id: "b", type: "file", file: "Recipes/Toast.md", ...place, x: 300 },
  ];
  const { page } = await serve(kitchen({ "Plan.canvas": JSON.stringify({ nodes }), "Bad.canvas": "{" }));
  expect(mainText(await page("/vault/Plan.canvas"))).toMatch(/Plan Idea Toast.*Goes with Soup/);
  expect(mainText(await page("/vault/Bad.canvas"))).toMatch(/JSON/);
});

test("a failed query is explained where it stands, as text", async () => {
  const note = `One\n\n> [!note]\n> \`\`\`dataview\n> TABLE WHERE (\n> \`\`\`\n\nTwo \`$= throw new Error("<b>*x* #y [[Soup]]")\` three ![[Gone]]`;
  const text = mainText(await (await serve(kitchen({ "A.md": note }))).page("/vault/A.md"));
  expect(text).toMatch(
    /One Note .*\^ .*Source ```dataview TABLE WHERE \( ``` Two .* .*&lt;b&gt;\*x\* #y \[\[Soup\]\].* three .*leads nowhere/,
  );
});

test("a page says when it hides text, or when a link has found a namesake", async () => {
  const root = kitchen({ "Private/A.md": "", "Recipes/Old/A.md": "", "B.md": "[[A]]\n\n<!-- open\n\nrest" });
  const { page } = await serve(root, ["--exclude", "Private"]);
  // The second time, the note is not read again.
  for (const _ of [1, 2])
    expect(mainText(await page("/vault/B.md"))).toMatch(/2 hints.*B.md:3: .*never closed.*B.md:1: .*left out/);
});

test("--no-scripts leaves scripts unrun, and --web-images keeps pictures from the web", async () => {
  const root = kitchen({
    "A.md": `${fence("dataviewjs", "dv.paragraph(6 * 7)")}\n![cover](https://pictures.example/a.png)`,
  });
  const [plain, other] = [await serve(root), await serve(root, ["--no-scripts", "--web-images"])];
  const seen = async ({ get }) => {
    const { text, headers } = await get("/vault/A.md");
    return [/<p>42/.test(text), /<img[^>]*https:/.test(text), /https:/.test(headers["content-security-policy"])];
  };
  expect([await seen(plain), await seen(other)]).toEqual([
    [true, false, false],
    [false, true, true],
  ]);
});

test("the home page has the counts of the overview, the home note and the bookmarks", async () => {
  const items = [
    {
      type: "group",
      title: "Often",
      items: [
        { type: "file", path: "Recipes/Toast.md" },
        { type: "search", query: "leeks" },
      ],
    },
    { type: "file", path: "Gone.md" },
    7,
  ];
  const root = kitchen({
    ".obsidian/bookmarks.json": JSON.stringify({ items }),
    ".obsidian/plugins/homepage/data.json": JSON.stringify({
      homepages: { "Main Homepage": { kind: "File", value: "Menu" } },
    }),
    "Lost.md": "[[Nowhere]]",
    "Alone.md": "",
  });
  const { page } = await serve(root);
  const { notes, tasks } = json(["overview", root]);
  const text = mainText(await page("/"));
  expect(text).toContain(`${notes} notes${tasks.open} open tasks1 overdue0 due today1 broken link1 orphan`);
  expect(text).toMatch(/buy leeks.*This week.*Bookmarks Often Toast leeks Recently/);
  expect(mainText(await page("/_/broken-links"))).toMatch(/Lost.*Nowhere/);
  expect(mainText(await page("/_/orphans"))).toContain("Alone");
});

test("the agenda groups the open tasks by when they are due", async () => {
  const tasks = [
    "[ ] e",
    "[ ] d 📅 2026-03-18",
    "[ ] c 📅 2026-03-17",
    "[/] b 📅 2026-03-10",
    "[ ] a 📅 2026-03-09",
    "[x] done",
  ];
  const { page } = await serve(folderOf({ "N.md": tasks.map((task) => `- ${task}`).join("\n") }), [
    "--now",
    "2026-03-10",
  ]);
  expect(mainText(await page("/tasks"))).toBe(
    "Tasks 5 open tasks Overdue 1 a N 2026-03-09 Today 1 / b N Today Next 7 days 1 c N 2026-03-17 Later 1 d N 2026-03-18 No due date 1 e N",
  );
});

test("a tag's page includes its nested tags", async () => {
  const { get, page } = await serve(
    folderOf({ "A.md": "#plan/week", "B.md": front("tags: [Plan]"), "C.md": "#planet" }),
  );
  expect(mainText(await page("/tags/plan"))).toBe("Tags #plan 2 notes #plan/week 1 A B");
  expect(mainText(await page("/tags"))).toContain("#planet 1 #plan 2 #plan/week 1");
  expect((await get("/tags/pla")).status).toBe(404);
});

test("Obsidian's excluded files can be opened, but stay out of search and lists", async () => {
  const root = kitchen({ ".obsidian/app.json": '{"userIgnoreFilters": ["Private/"]}' });
  const { page } = await serve(root);
  const lists = ["/", "/vault/", "/search?q=text", "/tags", "/tasks", "/graph", "/_/suggestions?q=diary"];
  for (const path of lists)
    expect([path, await page(path)]).toEqual([path, expect.not.stringMatching(/SECRET[ <]\w|Private/)]);
  expect(await page("/vault/Private/SECRET%20diary.md")).toContain("SECRET text");
  expect(await (await serve(root, ["--no-ignore"])).page("/search?q=text")).toContain("SECRET diary");
});

test("the finder ranks names, knows aliases and forgives a typo, as does a missing page", async () => {
  const { get, page } = await serve(kitchen({ "Pea soup.md": "", "Soups.md": "" }));
  const found = async (query) => linksIn(await page(`/_/suggestions?q=${query}`));
  expect(await found("soup")).toEqual([
    "/vault/Recipes/Soup.md",
    "/vault/Soups.md",
    "/vault/Pea%20soup.md",
    "/search?q=soup",
  ]);
  expect((await found("brot"))[0]).toBe("/vault/Recipes/Soup.md");
  expect((await found("taost"))[0]).toBe("/vault/Recipes/Toast.md");
  const { status, text } = await get("/vault/Recipes/Taost.md");
  expect([status, mainText(text)]).toEqual([404, expect.stringContaining("Similar names Toast")]);
});

test("names and queries stay text", async () => {
  const name = `<img src=x>"'`;
  const root = folderOf({
    [`${name}/${name}.md`]: front(`tags: ['<img']`, `- [ ] \\<img src=x> [[B]]\n# \\<img src=x>`),
    "B.md": "",
  });
  const { page } = await serve(root);
  const [file, query] = [`/vault/${encodeURIComponent(name)}/${encodeURIComponent(name)}.md`, encodeURIComponent(name)];
  for (const path of [
    "/",
    file,
    "/vault/B.md",
    "/tags",
    "/tasks",
    "/graph",
    `/search?q=${query}`,
    `/tags/${query}`,
    `/_/suggestions?q=${query}`,
    `/x${query}`,
  ])
    expect([path, await page(path)]).toEqual([path, expect.not.stringContaining("<img")]);
});

test("a large folder makes no page heavy, and all of it can be reached", async () => {
  const notes = Array.from({ length: 5000 }, (_, index) => [`Many/Note ${index + 1}.md`, "[[Hub]] word"]);
  const { page } = await serve(folderOf({ ...Object.fromEntries(notes), "Hub.md": "" }));
  for (const path of ["/", "/vault/Hub.md", "/vault/Many/Note%202500.md", "/vault/Many/", "/search?q=word"])
    expect((await page(path)).length, path).toBeLessThan(100_000);
  expect(await page("/vault/Many/Note%202500.md")).toMatch(/aria-current="page"><span>Note 2500</);
  expect(mainText(await page("/vault/Many/?page=25"))).toMatch(/Note 5000 .*Page 25 of 25$/);
});
