import { describe, expect, test } from "vitest";
import { BUILDS, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const ENDLESS = { statement: "with recursive n(i) as (select 1 union all select i from n) select count(*) from n" };
const OPENING = [
  {
    id: 0,
    method: "initialize",
    params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "t", version: "0" } },
  },
  { method: "notifications/initialized" },
];
const call = (id, name, input) => ({ id, method: "tools/call", params: { name, arguments: input } });
const cancel = (requestId) => ({ method: "notifications/cancelled", params: { requestId } });

describe.each(BUILDS)("%s", (_, build) => {
  /** Sends every message, closes the input, and gives the results by id once the server has ended. */
  function converse(files, ...messages) {
    const input = [...OPENING, ...messages]
      .map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`)
      .join("");
    const { status, stdout } = vori(["mcp", folderOf(files), "--timeout", "99999999999999999999"], { build, input });
    expect(status).toBe(0);
    return Object.fromEntries(
      stdout
        .trim()
        .split("\n")
        .map(JSON.parse)
        .map(({ id, result }) => [id, result]),
    );
  }

  test("at the end of input, calls in flight are answered and an endless one is stopped", () => {
    const results = converse(
      { "a.md": "x" },
      call(1, "read", { note: "a" }),
      call(2, "sql", ENDLESS),
      call(3, "query", {}),
    );
    expect(results).toMatchObject({
      1: { structuredContent: { text: "x" } },
      2: { isError: true },
      3: { structuredContent: { total: 1 } },
    });
  });

  test("the server ends although its thread is within a regular expression that cannot be interrupted", () => {
    const results = converse(
      { "a.md": "a".repeat(5000) },
      call(1, "search", { query: "/a*a*a*b/" }),
      call(2, "query", {}),
    );
    expect(results).toMatchObject({ 1: { isError: true }, 2: { structuredContent: { total: 1 } } });
  });

  test("a cancelled call gets no reply, and the next one does", () => {
    const results = converse(
      { "a.md": "" },
      call(1, "sql", ENDLESS),
      call(2, "sql", ENDLESS),
      cancel(2),
      cancel(1),
      call(3, "query", {}),
    );
    expect(Object.keys(results)).toEqual(["0", "3"]);
  });

  test("no cut parts a surrogate pair", () => {
    const files = { "a.md": front(`k: x${"😀".repeat(600)}`, `x${"😀".repeat(10_001)}`) };
    const results = converse(files, call(1, "read", { note: "a" }), call(2, "read", { note: "a", offset: 20_000 }));
    expect(JSON.stringify(results)).not.toMatch(/\\ud[89a-f]/i);
    expect([results[1].structuredContent.nextOffset, results[2].structuredContent.text]).toEqual([19_999, "😀😀"]);
  });

  test("a reply is bounded as a whole", () => {
    const columns = Array.from({ length: 1500 }, (_, index) => `1 as ${"c".repeat(200)}${index}`);
    const results = converse(
      { "a.md": "\x01".repeat(50_000) },
      call(1, "read", { note: "a" }),
      call(2, "sql", { statement: `select ${columns}` }),
    );
    for (const id of [1, 2]) expect(JSON.stringify(results[id].structuredContent).length).toBeLessThan(60_000);
  });
});
