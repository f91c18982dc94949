import fc from "fast-check";
import { expect, test } from "vitest";
import { documents } from "../../support/documents.js";
import { noteOf, vaultOf } from "../../support/library.js";
import { holdsFor } from "../../support/properties.js";
import { front } from "../../support/vaults.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const SAVED = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "UTF-16LE": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "UTF-32": (text) => Buffer.from(Uint32Array.from(`\ufeff${text}`, (each) => each.codePointAt(0)).buffer),
};

async function answers(content) {
  const vault = await vaultOf({ "a.md": content, "Note.md": "" });
  return Promise.all([
    vault.note("a"),
    vault.links("a"),
    vault.backlinks("Note"),
    vault.search("É OR word"),
    vault.tasks(),
  ]);
}

test.each(Object.entries(SAVED))("saving with %s changes no answer", (_, save) =>
  holdsFor(
    documents.map((body) => front('title: Café\nup: "[[Note]]"', body)),
    async (text) => expect(await answers(save(text))).toEqual(await answers(text)),
    25,
  ),
);

test("Windows-1252 is read, and named with its line", async () => {
  const vault = await vaultOf({ "a.md": Buffer.from("x\n#caf\xe9 \x93q\x94 \x80", "latin1") });
  expect((await vault.notes())[0]).toMatchObject({ hashtags: ["café"], body: "x\n#café “q” €" });
  expect(await vault.search("CAFÉ")).toHaveLength(1);
  expect(await vault.check()).toMatchObject([{ rule: "encoding", line: 2 }]);
});

test.each([
  ["\x84Gru\xdf\x93", "„Gruß“"],
  ["\xab\xa0caf\xe9\xa0\xbb", "«\u00a0café\u00a0»"],
  ["caf\xc3\xa9 \x93a\x94 \x93b\x94", "café “a” “b”"],
])("a short text is told from UTF-8: %#", async (bytes, body) =>
  expect((await noteOf(Buffer.from(bytes, "latin1"))).body).toBe(body),
);

test("one stray byte leaves the rest UTF-8", async () => {
  expect((await noteOf(Buffer.concat([Buffer.from("日本語 é "), Buffer.of(0xe9)]))).body).toBe("日本語 é é");
});

test("any bytes are indexed", () =>
  holdsFor(
    fc.tuple(
      fc.constantFrom("", "---\n", "+++\n", "\xff\xfe", "\xfe\xff"),
      fc.uint8Array({ maxLength: 200, size: "max" }),
      fc.constantFrom("", "\n---\n", "\n+++\n"),
    ),
    async ([start, bytes, end]) => {
      const vault = await vaultOf({ "a.md": Buffer.concat([Buffer.from(start, "latin1"), bytes, Buffer.from(end)]) });
      await vault.check();
      expect((await vault.note("a")).body).toBeTypeOf("string");
    },
    500,
  ));

test.each([511, 512, 4096, (1 << 19) - 1, 1 << 19, (1 << 19) + 1])("a note of %i bytes is read whole", async (size) => {
  expect((await noteOf(`${"x".repeat(size - 5)} #end`)).tags).toEqual(["end"]);
});
