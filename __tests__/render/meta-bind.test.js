import { expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { articleOf, exported, fence, rendered } from "../support/rendering.js";
import { front } from "../support/vaults.js";

const PROPERTIES =
  'water: 750\nmood: 1\ndone: true\nraw: "*a* <b>"\nplan: {days: [x, y], "a b": z}\nsum: 9\npic: p.png';
const FILES = {
  ".obsidian/app.json": '{"propertiesInDocument": "hidden"}',
  ".obsidian/plugins/obsidian-meta-bind-plugin/data.json": '{"buttonTemplates": [{"id": "t", "label": "Shared"}]}',
  "In/Goals.md": front('water: 2000\nup: "[[Next]]"'),
  "In/Next.md": "",
  "p.png": "",
};
const shown = async (body, files) => articleOf(front(PROPERTIES, body), { ...FILES, ...files });
const input = (text) => `<span class="inert-input">${text}</span>`;
const button = (label) => `<span class="inert-button">${label}</span>`;

test.each([
  ["VIEW[{water}]", "750"],
  ["VIEW[{Goals#water}]", "2000"],
  ["VIEW[{In/Goals.md#up}][link]", '<a href="In/Next.md">Next</a>'],
  ['VIEW[{plan.days[1]} & {plan["a b"]}][text]', "y &amp; z"],
  ["VIEW[{raw}]", "*a* &lt;b&gt;"],
  ["VIEW[**{water}**][text(renderMarkdown)]", "<strong>750</strong>"],
  ["VIEW[round({water} / {Goals#water} * 100, 1) - {none}]", "37.5"],
  ["VIEW[sqrt({water})][math:sum]", "9"],
  ["VIEW[{water}][math(hidden):sum]", ""],
  ["VIEW[{pic}][image]", '<img src="data:image/png;base64," alt="p.png" />'],
  ["INPUT[number:water]", input(750)],
  ["INPUT[template][text(placeholder(it's: here)):Goals#water]", input(2000)],
  ["INPUT[inlineSelect(option(0, low), option(1, 'high (a), b')):mood]", input("high (a), b")],
  ["INPUT[text:none]", input("")],
  ["INPUT[text(defaultValue(a)):memory^water]", input("a")],
  ["INPUT[toggle:done]", "☑"],
  ["INPUT[toggle:none]", "☐"],
  ["INPUT[slider(minValue(500), maxValue(1000)):water]", '<progress value="250" max="500"></progress> 750'],
  ["BUTTON[t, unknown]", `${button("Shared")} ${button("unknown")}`],
])("%s", async (field, html) => expect(await shown(`:\`${field}\`:`)).toBe(`<p>:${html}:</p>`));

test("a block shows its field or its button, and a hidden button nothing", async () => {
  const blocks = [
    fence("meta-bind-button", "label: A <b>\nid: a\nhidden: true"),
    fence("meta-bind-button", "label: B"),
    fence("meta-bind", "INPUT[text(\n  title(Drunk)\n):water]"),
  ];
  expect(await shown(`${blocks.join("\n")}\n\`BUTTON[a]\``)).toBe(
    `<p>${button("B")}</p><p><strong>Drunk</strong> ${input(750)}</p><p>${button("A &lt;b&gt;")}</p>`,
  );
});

test("a button may be defined within another plugin's block", async () =>
  expect(
    await shown(`~~~ad-tip\n${fence("meta-bind-button", "label: A\nid: a\nhidden: true")}~~~\n\`BUTTON[a]\``),
  ).toContain(button("A")));

test("it stays as written in Markdown, and without the plugin", async () => {
  const text = `\`VIEW[{water}]\`\n\n${fence("meta-bind-button", "label: B")}`;
  expect((await rendered(text)).markdown).toBe(text);
  expect(await shown(text, { ".obsidian/community-plugins.json": "[]" })).toMatch(/VIEW\[.*only the app/);
});

test("a field that cannot be shown is a problem, and one of a left-out note shows nothing of it", async () => {
  const vault = await vaultOf({ ...FILES, "a.md": "`VIEW[{Goals#water}]`\n`VIEW[sqrt(2)]`\n`INPUT[text(:a]`" });
  const { files, problems } = await exported(vault, { format: "html", exclude: "In" });
  expect(files["a.html"]).not.toContain("2000");
  expect(problems.map(({ message }) => message)).toEqual([
    '"Goals" leads nowhere',
    expect.stringContaining("only arithmetic"),
    expect.stringContaining("brackets"),
  ]);
});
