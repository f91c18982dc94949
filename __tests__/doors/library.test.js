import { expect, test } from "vitest";
import * as library from "../../dist/index.js";
import { EXAMPLES, json } from "../support/program.js";

test("the exports are few", () => expect(Object.keys(library).sort()).toEqual(["VoriError", "openVault"]));

test("each method answers as its command does", async () => {
  const vault = await library.openVault(EXAMPLES);
  const command = (...args) => json(args, { cwd: EXAMPLES });
  expect(await vault.notes({ tag: ["herb"] })).toEqual(command("query", "--tag", "herb"));
  expect(await vault.note("Tomatoes")).toEqual(command("show", "Tomatoes"));
  expect(await vault.links("Garden")).toEqual(command("links", "Garden").links);
  expect(await vault.backlinks("Compost")).toEqual(command("backlinks", "Compost").backlinks);
  expect(await vault.search("slugs")).toEqual(command("search", "slugs"));
  expect(await vault.tasks({ todo: true })).toEqual(command("tasks", "--todo"));
  expect(await vault.check()).toEqual(command("check"));
  expect(await vault.base("Plants")).toEqual(command("base", "Plants"));
});

test("a result is the caller's to change, and a failure is a VoriError", async () => {
  const vault = await library.openVault(EXAMPLES);
  (await vault.note("Kale")).frontmatter.rating = 0;
  expect((await vault.note("Kale")).frontmatter.rating).toBe(7);
  await expect(library.openVault(`${EXAMPLES}/none`)).rejects.toBeInstanceOf(library.VoriError);
});
