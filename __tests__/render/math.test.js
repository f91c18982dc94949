import { expect, test } from "vitest";
import { sanitized } from "../../src/render/html/sanitize.ts";
import { viewOf } from "../support/rendering.js";

async function typeset(text) {
  const hints = [];
  const html = sanitized(await viewOf(text, { medium: "page", hint: (hint) => hints.push(hint) }));
  return { html, hints, last: html.slice(html.lastIndexOf("<math")) };
}

const tex = String.raw;

test.each([
  [tex`$\newcommand{\R}{y}$ $\R$`, "$y$"],
  [tex`$\renewcommand\fresh[2]{#2#1}$ $\fresh ab$`, "$ba$"],
  [tex`$\newcommand{\n}[2][2]{#2^#1}$ $\n{x}\n[3]{y}$`, "$x^2y^3$"],
  [tex`$\providecommand{\alpha}{y}\alpha$`, tex`$\alpha$`],
  [tex`$\def\a{x}$ $\def\b{\a\a}$ $\b$`, "$xx$"],
  [tex`$\let\old\phi \let\phi\varphi \let\N\R$ $\old\phi\N$`, tex`$\phi\varphi\R$`],
  [tex`$\DeclareMathOperator{\rk}{rk}$ $\rk A$`, tex`$\operatorname{rk} A$`],
  [tex`$\DeclareMathOperator*{\am}{arg\,max}$ $$\am_x$$`, tex`$$\operatorname*{arg\,max}_x$$`],
  [tex`$\require{cancel}\mbox{if }\bbox[red]{x}$`, tex`$\text{if }{x}$`],
  [tex`$\text{a_b & c}$`, tex`$\text{a\_b \& c}$`],
  [tex`$$\displaylines{a\\b}$$`, tex`$$\begin{gathered}a\\b\end{gathered}$$`],
  [tex`$$\begin{eqnarray}a&=&b\end{eqnarray}$$`, tex`$$\begin{darray}{rcl}a&=&b\end{darray}$$`],
])("%s is typeset as %s", async (written, same) => {
  const { last, hints } = await typeset(written);
  expect(hints).toEqual([]);
  expect(last).toBe((await typeset(same)).last);
});

test.each([tex`$\begin{align}a&=1\\b&=2\end{align}$`, tex`$a\tag{1}$`])("%s works within a sentence", async (text) =>
  expect(await typeset(text)).toMatchObject({ hints: [], last: expect.stringContaining("<mtable") }),
);

test("a formula that stays as source earns one hint for each cause, at its line", async () =>
  expect((await typeset("%%\nx\n%%\n$\\nosuch$\n$\\nosuch y$\n\n$$\\frac{a$$")).hints).toEqual([
    expect.stringMatching(/^a\.md:4: a formula stays as source: .*\\nosuch$/),
    expect.stringMatching(/^a\.md:7: /),
  ]));

test("math brings no control character", async () =>
  expect((await typeset(tex`$\text{\char"1B\char"9B\char"202E}$`)).last).toContain("␛\ufffd\ufffd"));

test.each([
  ["bodies", tex`\def\a{${"x".repeat(1000)}}\def\b{${"\\a".repeat(30)}}\b\b`],
  ["arguments", tex`\def\a#1{${"#1".repeat(5000)}}\a{${"x".repeat(5000)}}`],
  ["the meter's own name", tex`\def\@start{}\def\a#1{\a{#1#1}}$ $\a x`],
])("a formula that multiplies itself by %s stays as source, and the next is typeset", async (_, formula) => {
  const { hints, last } = await typeset(`$${formula}$ $z$`);
  expect(hints).toEqual([expect.stringContaining("limit of 50,000 tokens")]);
  expect(last).toContain("<mi>z</mi>");
});

test("alignat cannot ask for columns without end", async () => {
  const hintsFor = async (count) => (await typeset(tex`$$\begin{alignat}{${count}}a&b\end{alignat}$$`)).hints;
  expect(await hintsFor(99)).toEqual([]);
  expect(await hintsFor(100)).toEqual([expect.stringContaining("up to 99")]);
});

test("a page's formulas share a limit", async () => {
  const { hints, html } = await typeset(`$\\def\\a#1{}\\def\\b{\\a{${"x".repeat(20_000)}}}$ ${"$\\b y$ ".repeat(30)}`);
  expect(hints).toEqual([expect.stringContaining("limit of 500,000 tokens")]);
  expect(html).toMatch(/<mi>y<\/mi>.*<code class="math">/);
});
