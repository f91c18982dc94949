import { expect, test } from "vitest";
import { scriptValue } from "../../support/scripts.js";

test.each([
  ['new Intl.Collator().compare("a", "B")', -1],
  ['new Intl.DateTimeFormat("en-GB", { timeZone: "UTC" }).format(0)', "01/01/1970"],
  ['new Intl.DisplayNames("en", { type: "region" }).of("DE")', "Germany"],
  ['new Intl.ListFormat().format(["a", "b"])', "a and b"],
  ['Intl.NumberFormat("de").format(1234.5)', "1.234,5"],
  ["new Intl.PluralRules().select(1)", "one"],
  ['new Intl.RelativeTimeFormat().format(-2, "day")', "2 days ago"],
  ["new Intl.Collator().resolvedOptions().locale", "en-US"],
])("the host answers %s", async (script, value) => {
  expect(await scriptValue(script)).toBe(value);
});
