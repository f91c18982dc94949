import { describe, expect, test } from "vitest";
import { renderedBlock, scriptValue, shownBy, warningsOf } from "../../support/scripts.js";

describe("timers", () => {
  test.each([
    ['for (const [n, delay] of [9, 1, 9, 0].entries()) setTimeout(dv.span.bind(dv), delay, n); dv.span("a")', "a3102"],
    ["setTimeout(() => { dv.span(1); setTimeout(() => dv.span(3), 9) }, 5); setTimeout(() => dv.span(2), 10)", "123"],
    ["setTimeout(async () => { await 0; dv.span(1) }); setTimeout(() => dv.span(2))", "12"],
    ["clearTimeout(setTimeout(() => dv.span(1))); requestAnimationFrame((time) => dv.span(time))", "16"],
    ["let n = 0; const id = setInterval(() => { dv.span(++n); if (n === 3) clearInterval(id) }, 1e6)", "123"],
    ['setInterval(() => dv.span("a"), 1000)', "a".repeat(10)],
    ['for (let n = 0; n < 200; n++) await sleep(1); setInterval(() => dv.span("a"))', "a".repeat(10)],
    ["let n = 0; await new Promise((done) => setInterval(() => ++n === 50 && done(), 100)); dv.span(n)", "50"],
    [
      "const start = Date.now(); while (Date.now() - start < 6e4) await sleep(7e3); dv.span(performance.now())",
      "63000",
    ],
    ["const start = Date.now(); setTimeout(() => dv.span(Date.now() - start), 864e5)", "0"],
  ])("%s", async (script, wanted) => {
    expect(await shownBy(script)).toBe(wanted);
    expect(warningsOf(script)).toEqual([]);
  });

  test("an endless chain of timeouts is dropped, with a hint", async () =>
    expect(warningsOf('dv.span("a"); const again = () => setTimeout(again); again()')).toEqual([
      expect.stringMatching(/keeps setting timers/),
    ]));

  test.each([
    ["setTimeout(() => lost(), 5)", /'lost' is not defined/],
    ["await new Promise(() => setInterval(() => {}))", /limit of 1000 timers/],
    ["for (let n = 0; n < 1001; n++) await sleep(0)", /limit of 1000 timers/],
    ["await new Promise(() => setTimeout(() => {}))", /never comes/],
  ])("%s fails", async (script, message) => expect((await renderedBlock(script)).problems[0].message).toMatch(message));
});

test.each([
  'const url = new URL("../b c?x=1&y=é#h", "https://u@example.org:8/a/b/"); [url.origin, url.pathname, url.search, url]',
  'const url = new URL("app://a?x=1"); url.searchParams.append("y", "a b"); url.hash = "h"; [url.href, url.searchParams.size]',
  'const url = new URL("app://a?x=1"); url.search = "x=2"; url.searchParams.get("x")',
  'let name; try { new URL("none") } catch (error) { name = error.name } [name, URL.canParse("a:b")]',
  'const all = new URLSearchParams("b=1&a=2&b=3&c"); all.set("b", 4); all.delete("c"); all.sort(); [all + "", [...all.keys()]]',
  '[new URLSearchParams({ a: "&" }) + "", new URLSearchParams([["a", 1]]).has("a"), new URLSearchParams().get("a")]',
  '[btoa("aé"), atob("Yek=")]',
  'let fails = false; try { btoa("€") } catch { fails = true } fails',
  "const a = { m: new Map([[1, [new Date(5)]]]), s: new Set([1]) }; a.a = a; const b = structuredClone(a); " +
    "[b.a === b, b.m === a.m, +b.m.get(1)[0], [...b.s]]",
  "let name; try { structuredClone([() => {}]) } catch (error) { name = error.name } name",
  '/(a)(x)?(b)/.test("-ab+"); /z/.test(""); [RegExp.$1, RegExp.$2, RegExp.$3, RegExp.lastMatch, RegExp.rightContext]',
  '"a1b2".replace(/(\\d)/g, "") + RegExp.$1',
])("as in the host's engine: %s", async (script) =>
  // biome-ignore lint/security/noGlobalEval: the scripts are the test's own, and the host's result is the oracle
  expect(await scriptValue(`JSON.stringify(eval(${JSON.stringify(script)}))`)).toBe(JSON.stringify(eval(script))),
);

test.each([
  ['new URL("a:".padEnd(length, "b"))', 32_000],
  ['new URL("#b", "a:/".padEnd(length, "b"))', 32_000],
  ['new URL("http://a").hostname = "b".repeat(length)', 32_000],
  ['new URLSearchParams("b".repeat(length)).size', 1_000_000],
])("%s is limited to a length of %d", async (code, limit) => {
  const problemsAt = async (length) => (await renderedBlock(`const length = ${length}; ${code}`)).problems;
  expect(await problemsAt(limit)).toEqual([]);
  expect((await problemsAt(limit + 1))[0].message).toMatch(/longer than the limit/);
});
