import { describe, expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { fence } from "../../support/rendering.js";
import { renderedBlock, shownBy, warningsOf } from "../../support/scripts.js";

describe("a rejection", () => {
  test.each([
    ["dv.pages().forEach(async () => { await 0;\nnull.x })", 4, /TypeError.*'x' of null/],
    ["(async () => { lost() })()", 3, /'lost' is not defined/],
    ["Promise.resolve().then(() => dv.lst()).then(() => {})", 3, /dv.lst is not a function/],
    ['Promise.reject("no")', 1, /^no$/],
    ["Promise.reject({ code: 4 })", 1, /^{"code":4}$/],
    ["Promise.reject()", 1, /^undefined$/],
    ['dv.io.csv("none.csv")', 3, /has no "none.csv"/],
    ["queueMicrotask(() => lost())", 3, /'lost'/],
    ["setTimeout(async () => lost())", 3, /'lost'/],
    ["await new Promise(async (resolve) => resolve(lost()))", 3, /'lost'/],
  ])("that nothing handles fails the script: %s", async (script, line, message) =>
    expect((await renderedBlock(`dv.span(1);\n${script}; dv.span(2)`)).problems).toEqual([
      { line, message: expect.stringMatching(message) },
    ]),
  );

  test.each([
    "Promise.reject(1).catch(() => {})",
    "const late = Promise.reject(1); setTimeout(() => late.catch(() => {}), 50)",
    "try { await (async () => lost())() } catch {}",
    "await Promise.allSettled([Promise.reject(1), Promise.reject(2)])",
    "for (let i = 0; i < 5000; i++) await Promise.reject(i).catch(() => {})",
  ])("that is handled does not: %s", async (script) => expect(await shownBy(`${script}; dv.span("ok")`)).toBe("ok"));

  test("is not seen by the next script", async () => {
    const text = `${fence("dataviewjs", "Promise.reject(1)")}\n\`$= 6 * 7\``;
    const { markdown, problems } = await (await vaultOf({ "a.md": text })).render("a");
    expect([markdown.trimEnd().slice(-2), problems.length]).toEqual(["42", 1]);
  });
});

describe("a refusal", () => {
  test.each([
    ['try { require("fs") } catch {}', /^this script loads the module "fs" \(require\).*may be incomplete/],
    ["try { await fetch('a') } catch {}", /uses the network \(fetch\)/],
    ["if (window.customJS) lost()", /needs the plugin CustomJS/],
    ["if (typeof localStorage !== 'undefined') lost()", /storage \(localStorage\)/],
    ["for (const n of [1, 2]) try { app.vault.modify() } catch {}", /writes files/],
    ['moment.locale("en-gb"); moment().locale("de")', /asks Moment for the language "de"/],
    ['await dv.view("v")', /in v.js:2: .*\(app.commands\)/],
  ])("that the script survives is a warning: %s", async (script, warning) =>
    expect(warningsOf(`${script}; dv.span("ok")`, { "v.js": "\ntry { app.commands } catch {}" })).toEqual([
      expect.stringMatching(warning),
    ]),
  );

  test("is none where the script has its own variable of that name", async () =>
    expect(warningsOf("const open = 1; var location = 2; window.tp = 3; dv.span(open + location + tp)")).toEqual([]));

  test("leaves a script that shows nothing as it is written", async () =>
    expect((await renderedBlock("try { new Chart() } catch {}")).problems[0].message).toMatch(/\(Chart\)/));

  test("is named with a later failure", async () =>
    expect((await renderedBlock("const store = localStorage;\nstore.getItem(1)")).problems[0].message).toMatch(
      /'getItem' of undefined \(store\); before that, this script uses the app's storage/,
    ));
});

test.each([
  ['"é"; dv.current().größe.value', /'value' of undefined \(dv.current\(\).größe\)/],
  ['window["lost"]()', /window\["lost"\] is not a function/],
  ["dv.lst()", /in a b\/v.js:1: TypeError: dv.lst is not a function/],
  ["\n[1].forEach(async () => input?.größe())", /in a b\/v.js:2: TypeError: input\?.größe is not a function/],
  ["\n\nnew Notice(1)", /in a b\/v.js:3: this script works with the app's window \(Notice\)/],
])("a view names what is missing: %j", async (view, message) =>
  expect((await renderedBlock('await dv.view("v", {})', { "a b/v.js": view })).problems[0].message).toMatch(message),
);
