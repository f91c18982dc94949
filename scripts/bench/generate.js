import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const COMMON = "the of and to in that with for notes idea project review reading method memory question café".split(
  " ",
);
const SYLLABLES = "an ber co den el fa gor hi in ka lo men no per qui ra sta tion ur ve".split(" ");
const MADE_UP = SYLLABLES.flatMap((a) => SYLLABLES.flatMap((b) => SYLLABLES.map((c) => c + b + a)));
/**
 * The vocabulary, most frequent word first. The phrase that the benchmark searches for is in about one note in a
 * hundred.
 */
const WORDS = [...COMMON, ...MADE_UP.slice(0, 2000), "spaced repetition", ...MADE_UP.slice(2000)];
const FOLDERS = [
  "Journal",
  "People",
  "Projects/Active",
  "Projects/Archive",
  "Reading/Books",
  "Reading/Articles",
  "Concepts",
];
const STATUSES = ["draft", "draft", "active", "done", "done", "done", "evergreen"];
const DAY = 86_400_000;

/** Returns a seeded generator of random numbers from 0 to 1. */
function randomNumbers(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/**
 * Writes notes of about 2 kB with frontmatter, tags, tasks, code and tables. A few notes get most of the links, a few
 * links are broken, and one block of frontmatter in 500 is invalid. Returns the name of a well-linked note.
 */
export function generateVault(root, size) {
  const random = randomNumbers(size);
  const below = (limit) => Math.floor(random() * limit);
  const any = (items) => items[below(items.length)];
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const words = (count) => times(count, () => WORDS[Math.floor(WORDS.length ** random()) - 1]).join(" ");
  const names = times(size, (index) => `${any(WORDS)} ${any(WORDS)} ${index}`);
  const link = () =>
    `[[${random() < 0.02 ? words(3) : names[Math.floor(random() ** 3 * size)]}${random() < 0.2 ? `|${words(2)}` : ""}]]`;
  const day = () => new Date(Date.now() - below(1500) * DAY).toISOString().slice(0, 10);

  const paragraph = () =>
    times(2 + below(4), () => `${words(6 + below(10))}${random() < 0.2 ? ` ${link()}` : ""}.`).join(" ");
  const blocks = [
    paragraph,
    paragraph,
    paragraph,
    () => `## ${words(3)}`,
    () => `${paragraph()} #${any(COMMON)}/${any(SYLLABLES)} [source](https://example.org/${below(1e6)})`,
    () => times(2 + below(4), () => `- ${words(5)} ${random() < 0.3 ? link() : ""}`).join("\n"),
    () => times(1 + below(3), () => `- [${any([" ", "x"])}] ${words(4)} 📅 ${day()}`).join("\n"),
    () => `> [!note] ${words(2)}\n> ${paragraph()}`,
    () => `\`\`\`js\nconst grid = [[0, 1]]; // #${any(WORDS)}\n\`\`\``,
    () => `| a | b |\n| - | - |\n${times(3, () => `| ${words(2)} | ${below(100)} |`).join("\n")}`,
  ];

  for (const name of names) {
    const frontmatter = [
      `title: ${words(3)}${random() < 0.002 ? ": a subtitle" : ""}`,
      `date: ${day()}`,
      `status: ${any(STATUSES)}`,
      `tags:\n  - ${any(COMMON)}\n  - ${words(1)}`,
      ...(random() < 0.3 ? [`rating: ${below(10)}`, `up: "${link()}"`] : []),
    ];
    const body = times(1 + below(18), () => any(blocks)());
    const path = join(root, any(FOLDERS), `${name}.md`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `---\n${frontmatter.join("\n")}\n---\n\n# ${name}\n\n${body.join("\n\n")}\n`);
  }
  return names[10];
}
