import fc from "fast-check";
import { packTar, unpackTar } from "modern-tar";
import { expect, test } from "vitest";
import { entryWith, tarOf } from "../../src/export/tar.ts";
import { holdsFor, joined } from "../support/properties.js";

async function packed(entries) {
  const chunks = [];
  for await (const chunk of tarOf(entries)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Lengths lie around those of the name and prefix fields, of a block and of the output buffer. */
const near = (...sizes) => fc.tuple(fc.constantFrom(...sizes), fc.integer({ min: -3, max: 3 })).map(([a, b]) => a + b);
const segment = fc
  .tuple(near(4, 45, 88, 100, 155), fc.constantFrom("", "", "é", "語", "😀"))
  .map(([length, last]) => "a".repeat(length) + last);
const entry = fc
  .tuple(joined(segment, "/", 3), fc.integer({ min: 0, max: 4e12 }), near(3, 512, 130_560, 262_144))
  .map(([name, modified, size]) => entryWith(name, modified, Buffer.alloc(size, "text")));

test("the archive equals that of modern-tar", () =>
  holdsFor(
    fc.array(entry, { maxLength: 4 }),
    async (entries) => {
      const theirs = await packTar(
        entries.map(({ name, modified, size, chunks: [body] }) => {
          const pax = /^[ -~]*$/.test(name) ? {} : { path: name };
          return { header: { name, pax, size, type: "file", mode: 0o644, mtime: new Date(modified) }, body };
        }),
      );
      expect((await packed(entries)).equals(theirs)).toBe(true);
    },
    300,
  ));

test("a file that shrank is padded, and a time beyond the header's range is kept", async () => {
  const shrunk = { name: "a", modified: 9e12, size: 4, chunks: [Buffer.from("ab")] };
  const [{ header, data }] = await unpackTar(await packed([shrunk]), { strict: true });
  expect([header.mtime.getTime(), Buffer.from(data).toString()]).toEqual([9e12, "ab\0\0"]);
});

test("a size beyond the header's range is in a pax record", async () => {
  const huge = { name: "a", modified: 0, size: 2 ** 33, chunks: [Buffer.alloc(1 << 20)] };
  const { value } = await tarOf([huge]).next();
  expect(value.toString()).toContain("19 size=8589934592\n");
});
