import fc from "fast-check";
import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { holdsFor } from "../../support/properties.js";

const IDS = ["a", "b", "c", "A"];

const task = fc
  .tuple(fc.constantFrom(" ", " ", "/", "x", "-", "?"), fc.option(fc.constantFrom(...IDS)), fc.subarray(IDS))
  .map(([status, id, needs]) => `- [${status}] job${id ? ` 🆔 ${id}` : ""}${needs.length ? ` ⛔ ${needs}` : ""}\n`);
const note = fc.array(task, { maxLength: 5 }).map((lines) => lines.join(""));

// The host answers the filter from an index of the vault. The method runs in the sandbox, on a list of the script's choice.
test.each([
  ["is blocked", "isBlocked"],
  ["is blocking", "isBlocking"],
])("the filter `%s` agrees with task.%s", async (filter, method) => {
  let matches = 0;
  await holdsFor(
    fc.record({ "a.md": note, "b.md": note }),
    async (files) => {
      const vault = await vaultOf(files);
      const filtered = await vault.tasks({ query: filter });
      expect(await vault.tasks({ query: `filter by function task.${method}(query.allTasks)` })).toEqual(filtered);
      matches += filtered.length;
    },
    50,
  );
  expect(matches).toBeGreaterThan(0);
});
