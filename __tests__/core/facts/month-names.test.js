import { expect, test } from "vitest";
import { isoDay } from "../../../src/core/facts/dates.ts";
import { dateInOtherLanguage } from "../../../src/core/facts/month-names.ts";
import { vaultOf } from "../../support/library.js";

test.each([
  ["3 März 2026", "2026-03-03"],
  ["Dienstag, 3. Ma\u0308rz 2026", "2026-03-03"],
  ["mar, 7 de abril de 2026", "2026-04-07"],
  ["3 марта 2026", "2026-03-03"],
  ["2026. március 3.", "2026-03-03"],
  ["03-févr.-2026", "2026-02-03"],
  ["3 listopada 2026", "unclear month"],
  ["31 Februar 2026", "no date"],
  ["10 Tips 2026", "no date"],
  ["Set 3 2026", "no date"],
  ["März 2026", "no date"],
  ["3 Dinge, die der März 2026 bringt", "no date"],
])("%s", (name, expected) => {
  const date = dateInOtherLanguage(name);
  expect(typeof date === "string" ? date : isoDay(date.day)).toBe(expected);
});

test("daily notes in another language are recent, and an unclear month is a finding", async () => {
  const vault = await vaultOf({
    ".obsidian/daily-notes.json": '{"format": "YYYY/MMMM/DD"}',
    "3 März 2026.md": "",
    "2026/März/04.md": "",
    "3 listopada 2025.md": "",
  });
  const notes = await vault.recent({ by: "name", now: "2026-03-05" });
  expect(notes.map(({ path }) => path)).toEqual(["2026/März/04.md", "3 März 2026.md"]);
  expect(await vault.check()).toMatchObject([{ rule: "date", path: "3 listopada 2025.md" }]);
});

test.each([
  ["D MMMM YYYY", "5 Mawrth 2026.md", true],
  ["YYYY/MMMM/DD", "2026/मार्च/05.md", true],
  ["dddd, D. MMM YYYY", "Iau, 5. Maw 2026.md", true],
  ["D MMMM YYYY", "5 March 2026.md", false],
  ["D MMMM YYYY", "5 plans for 2026.md", false],
  ["YYYY-MM-DD", "5 Mawrth 2026.md", false],
])("with the format %s, the month of %s is named as unknown: %s", async (format, path, isUnknown) => {
  const vault = await vaultOf({ ".obsidian/daily-notes.json": JSON.stringify({ format }), [path]: "" });
  const messages = (await vault.check()).map(({ message }) => message);
  expect(messages).toEqual(isUnknown ? [expect.stringContaining("a month that vori cannot read")] : []);
});
