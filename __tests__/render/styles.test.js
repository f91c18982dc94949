import { describe, expect, test } from "vitest";
import { safeStyle } from "../../src/render/html/inline-styles.ts";
import { sanitized } from "../../src/render/html/sanitize.ts";
import { treeOf } from "../../src/render/html/tree.ts";
import { articleOf, fence, rendered } from "../support/rendering.js";

/** What a page keeps of the styles of elements that stand within each other. */
function nested(...styles) {
  const html = sanitized(treeOf(`${styles.map((style) => `<div style="${style}">`).join("")}text`));
  return Array.from(html.matchAll(/<div(?: style="(.*?)")?>/g), ([, style = ""]) => style);
}

test.each([
  "display:grid;grid-template-columns:repeat(auto-fit, minmax(9em, 1fr));gap:8px",
  "flex:1 1 0;justify-content:space-between;padding:calc(2 * var(--size-4-1))",
  "border-left:3px solid var(--color-red);border-radius:4px;box-shadow:0 1px rgb(0 0 0 / 20%)",
  "--tint:#123;font-family:'Noto Sans', serif",
])("%s is kept", (style) => expect(safeStyle(style)).toBe(style));

test.each([
  "background:url(https://a.example/t.png)",
  "background:URL('data:image/png;base64,AAAA')",
  "background:image-set('t.png' 1x)",
  "background:-webkit-image-set('t.png' 1x)",
  "background:u\\72l(t.png)",
  "background:url/**/x(t.png)",
  "--picture:url(t.png)",
  "list-style-image:src('t.png')",
  "width:expression(x)",
  "width:calc(1px",
  "color:red}p{color:blue",
  "position:fixed",
  "position:sticky",
  "position:var(--fixed)",
  "cursor:pointer",
])("%s is dropped", (style) => expect(safeStyle(style)).toBe(""));

test("an absolute position is kept only within a positioned element", () => {
  expect(nested("position:absolute;top:0", "position:absolute")).toEqual(["top:0", ""]);
  expect(nested("position:relative", "", "position:absolute").at(-1)).toBe("position:absolute");
});

describe("a colour", () => {
  const NORMAL = "var(--text-normal)";

  test.each([
    [["color:red"], ["color:red"]],
    [["color:var(--text-muted)"], ["color:var(--text-muted)"]],
    [["color:white;background:url(t.png)"], [""]],
    [
      ["background:url(t.png)", "color:#eee"],
      ["", ""],
    ],
    [["color:white"], [`color:light-dark(${NORMAL},white)`]],
    [["color:rgb(0 0 0 / 90%)"], [`color:light-dark(rgb(0 0 0 / 90%),${NORMAL})`]],
    [
      ["color:#fff;background:var(--of-a-snippet)"],
      [`background:var(--of-a-snippet);color:light-dark(${NORMAL},#fff)`],
    ],
    [["background:#eee"], [`background:#eee;color-scheme:light;color:${NORMAL}`]],
    ...["var(--of-a-snippet)", "inherit", "var(--background-primary)"].map((color) => [
      [`background:#222;color:${color}`],
      [`background:#222;color-scheme:dark;color:${NORMAL}`],
    ]),
    ...["oklch(0.95 0.02 200)", "lab(95 0 0)", "hwb(0 90% 0%)", "navy;background:white"].map((paint) => [
      [`background:${paint}`],
      [`background:${paint};color-scheme:light;color:${NORMAL}`],
    ]),
    ...["color-mix(in srgb, red 10%, transparent)", "linear-gradient(var(--of-a-snippet), black)"].map((paint) => [
      [`background:${paint};color:white`],
      [`background:${paint};color:light-dark(${NORMAL},white)`],
    ]),
    [
      ["background:color-mix(in srgb, white, navy 90%);color:white"],
      [expect.stringMatching(/;color:white;color-scheme:dark$/)],
    ],
    [[`background:${NORMAL}`], [`background:${NORMAL};color-scheme:inherit;color:var(--background-primary)`]],
    [["background:light-dark(#fff,#222)"], ["background:light-dark(#fff,#222)"]],
    [[`color-scheme:dark;color:${NORMAL}`], [`color:${NORMAL}`]],
    [["background:#8882"], ["background:#8882"]],
    [["color:#000;background:#000"], ["color:#000;background:#000;color-scheme:dark"]],
    [
      ["--c:navy;background:var(--c)", "color:white"],
      [expect.stringContaining("scheme:dark"), "color:white"],
    ],
    [
      ["background:linear-gradient(#667eea, #764ba2)", "color:white"],
      [expect.stringContaining("scheme:dark"), "color:white"],
    ],
    [
      ["color:white;background:navy", "background:white"],
      [expect.any(String), `background:white;color-scheme:light;color:${NORMAL}`],
    ],
    [["background:url(t.png);background-clip:text;color:transparent"], ["background-clip:text"]],
    [
      ["background:red;background-clip:text;color:transparent"],
      ["background:red;background-clip:text;color:transparent"],
    ],
  ])("%j becomes %j", (written, kept) => expect(nested(...written)).toEqual(kept));

  test("of a <font> is legible too", async () =>
    expect(await articleOf('<font color="yellow">a</font>')).toContain(`style="color:light-dark(${NORMAL},yellow)"`));
});

test("a button is an inert label, and a note cannot write the sanitizer's own element", async () =>
  expect(await articleOf('$a$ <button onclick="x()">Go</button><x-safe>0</x-safe>')).toMatch(
    /<\/math> <span class="inert-button">Go<\/span>0<\/p>$/,
  ));

test.each([
  ['<b style="color: var(--color-pink)">a</b>', "--color-pink:"],
  [fence("js", "if"), ".hljs-keyword"],
  [fence("dice", "d6"), ".folded"],
  ["<button>a</button>", ".inert-button"],
])("only a page that holds %j has the style %s", async (text, style) => {
  expect((await rendered(text, {}, { format: "html" })).html).toContain(style);
  expect((await rendered("a", {}, { format: "html" })).html).not.toContain(style);
});
