import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { slug } from "github-slugger";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { referencePage } from "../../scripts/reference.js";
import { BUNDLE, EXAMPLES, onTerminal, ROOT, shell, tool, vori } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

const SKILL = "skills/vori/SKILL.md";
const PAGES = [
  "README.md",
  "CHANGELOG.md",
  "SECURITY.md",
  "CONTRIBUTING.md",
  SKILL,
  ...readdirSync(join(ROOT, "docs"), { recursive: true })
    .filter((path) => path.endsWith(".md"))
    .map((path) => `docs/${path}`),
];
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^(\`{3,})${language}\\n([^]*?)^\\1$`, "gm"))].map(([, , text]) => text);
const lacksTool = (text) =>
  ["jq", "fzf", "sqlite3", "dot", "git"].some(
    (name) => new RegExp(`(?:^|\\| )${name} `, "m").test(text) && !tool(name),
  );

function copyOfExamples() {
  const copy = folderOf({});
  cpSync(dirname(EXAMPLES), copy, { recursive: true });
  return join(copy, "vault");
}

// `console` blocks are transcripts and `sh` blocks are scripts, both run in the example vault. `bash` blocks install or
// build, which `.ci/run` does.
describe.each(PAGES)("%s", (page) => {
  for (const entry of blocksOf(page, "console").flatMap((text) => text.split(/^\$ /m).slice(1))) {
    const [line, ...output] = entry.split("\n");
    test.skipIf(lacksTool(line))(`$ ${line}`, () =>
      expect(onTerminal(line, { cwd: EXAMPLES }).trimEnd()).toBe(output.join("\n").trimEnd()),
    );
  }

  for (const script of blocksOf(page, "sh")) {
    test.skipIf(lacksTool(script))(script.split("\n", 1)[0], () => {
      // fzf takes the first choice by itself, and `echo` stands in for the editor.
      const env = { EDITOR: "echo", FZF_DEFAULT_OPTS: "--filter=Tomatoes" };
      const { status, stderr } = shell(`set -eo pipefail; shopt -s expand_aliases\n${script}`, {
        cwd: copyOfExamples(),
        env,
      });
      expect(status, stderr).toBe(0);
    });
  }

  for (const input of blocksOf(page, "js")) {
    test("its program runs", () => {
      // The program imports "vori", and reading `BUNDLE` brings that package up to date.
      expect(vori(["--input-type=module"], { build: [BUNDLE[0]], cwd: ROOT, input })).toMatchObject({
        status: 0,
        stderr: "",
      });
    });
  }

  test("its JSON parses and its links lead somewhere", () => {
    for (const text of blocksOf(page, "json")) JSON.parse(text);
    const targets = [
      ...textOf(page)
        .replace(/```.*?```|`[^`]*`/gs, "")
        .matchAll(/\]\((?!http)([^)#]+)/g),
    ].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  });
});

test("the skill has the frontmatter that the Agent Skills format asks for", () => {
  const { name, description } = parse(textOf(SKILL).split("---\n")[1]);
  expect(name).toBe(basename(dirname(SKILL)));
  expect(description).toMatch(/^.{1,1024}$/);
});

test("the paths in CONTRIBUTING.md exist", () => {
  const paths = textOf("CONTRIBUTING.md").match(/\b(?:src|scripts|__tests__|features)\/[\w./-]*[\w/]/g);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

test("the reference is current (npm run docs)", async () =>
  expect(textOf("docs/reference.md")).toBe(await referencePage()));

test("the dependencies page lists as bundled exactly the packages that are", () => {
  const direct = Object.keys(JSON.parse(textOf("package.json")).devDependencies);
  const licenses = vori(["--licenses"]).stdout;
  const [section] = textOf("docs/specs/dependencies.md").split("## For building");
  const firstCells = section.match(/^\| [^|]*/gm).join();
  const bundled = direct.filter((name) => licenses.includes(`\n${name} `));
  expect(bundled).toContain("yaml");
  expect(direct.filter((name) => firstCells.includes(`\`${name}\``))).toEqual(bundled);
});

test("the dependencies page lists each package once, and no other", () => {
  const direct = Object.keys(JSON.parse(textOf("package.json")).devDependencies);
  const firstCells = textOf("docs/specs/dependencies.md").match(/^\| [^|]*/gm);
  const listed = [...firstCells.join().matchAll(/`([^`]+)`/g)].map(([, name]) => name);
  const expected = new Set(direct.map((name) => name.replace(/^@types\/.*/, "@types/*")));
  expect(listed.toSorted()).toEqual([...expected].sort());
});

test("links to headings lead to headings", () => {
  const anchorsOf = (page) =>
    textOf(page)
      .match(/^#+ .*/gm)
      .map((heading) => slug(heading.replace(/^#+ /, "")));
  const broken = PAGES.flatMap((page) =>
    [
      ...textOf(page)
        .replace(/```.*?```|`[^`]*`/gs, "")
        .matchAll(/\]\((?!http)([^)#]*)#([^)]+)\)/g),
    ]
      .filter(([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor))
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
