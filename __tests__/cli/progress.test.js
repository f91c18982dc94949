import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

/** The messages of a fresh run, with a clock that the test moves. */
async function run(terminal) {
  vi.resetModules();
  const written = [];
  const stdout = {};
  const stderr = { terminal, write: (bytes) => written.push(bytes.toString()) };
  vi.doMock("../../src/cli/streams.ts", () => ({ stdout, stderr }));
  const { progressCounter, say } = await import("../../src/cli/messages.ts");
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const onRead = progressCounter(200);
  const read = (files, time) => {
    clock.mockReturnValue(time);
    for (let file = 0; file < files; file++) onRead();
  };
  return { written, stdout, say, read };
}

const ERASE = "\r\x1b[K";

test("the line comes after a second, never counts past the notes, and goes before the answer", async () => {
  const { written, stdout, read } = await run({});
  read(64, 900);
  expect(written).toEqual([]);
  read(64, 1100);
  read(128, 1300);
  read(64, 1500);
  stdout.beforeWrite();
  read(64, 3000);
  expect(written).toEqual([
    "\rvori: reading notes… 128 of 200\x1b[K",
    "\rvori: reading notes… 192 of 200\x1b[K",
    "\rvori: working…\x1b[K",
    ERASE,
  ]);
});

test("the line of a long export stays while the archive is written", async () => {
  const { written, stdout, read } = await run({});
  const { progressLine } = await import("../../src/cli/messages.ts");
  const show = progressLine(() => "exporting");
  for (const time of [900, 1100, 1150, 1300]) {
    read(0, time);
    show();
  }
  expect([written, stdout]).toEqual([Array(2).fill("\rvori: exporting\x1b[K"), {}]);
});

test("a message takes the line's place", async () => {
  const { written, say, read } = await run({});
  read(64, 2000);
  say("Oh.");
  expect(written.slice(1)).toEqual([ERASE, "vori: Oh.\n"]);
});

test("there is none where standard error is no terminal", async () => {
  const { written, read } = await run(null);
  read(128, 2000);
  expect(written).toEqual([]);
});
