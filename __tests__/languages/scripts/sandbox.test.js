// The walls, as a user meets them under Node and in the binary.
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BUILDS, FAST_CLOCK_ENV, vori } from "../../support/program.js";
import { fence } from "../../support/rendering.js";
import { folderOf } from "../../support/vaults.js";

describe.each(BUILDS)("%s", (_, build) => {
  /** Renders the scripts as one note, which ends with an inline script. */
  function render(scripts, { root = folderOf({}), env } = {}) {
    const note = `${scripts.map((script) => fence("dataviewjs", script)).join("\n")}\nLast: \`$= 6 * 7\`\n`;
    writeFileSync(join(root, "a.md"), note);
    const { status, stdout } = vori(["render", root, "a", "--json", "--now", "2031-05-06T07:08:09Z"], {
      build,
      timeout: 110_000,
      env: { TZ: "Asia/Kolkata", ...env },
    });
    const { markdown, problems } = JSON.parse(stdout);
    expect([status, markdown.endsWith("Last: 42\n")]).toEqual([0, true]);
    return { lines: markdown.split("\n\n").slice(0, -1), messages: problems.map(({ message }) => message) };
  }

  test("a script finds nothing of the host", () => {
    const names =
      "[typeof process, typeof Bun, typeof fetch, typeof askHost, typeof module, typeof WebAssembly].join()";
    const { lines } = render([`dv.span(${names})`, `dv.span(dv.pages.constructor("return ${names}")())`]);
    expect(lines).toEqual(Array(2).fill(Array(6).fill("undefined").join()));
  });

  test("every clock stands at --now, in the asker's zone", () => {
    const clocks = "Date.now(), new Date(), moment(), DateTime.now(), dv.date('now')";
    const shown = "new Date().getHours(), new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' }).format()";
    expect(render([`dv.span([...new Set([${clocks}].map(Number)), ${shown}].join())`]).lines).toEqual([
      `${Date.parse("2031-05-06T07:08:09Z")},12,12:38`,
    ]);
  });

  test("it reads only the vault's visible files", () => {
    const top = folderOf({ "out.txt": "no", "v/in.txt": "yes", "v/.hidden": "no", "v/.obsidian/app.json": "{}" });
    symlinkSync("../out.txt", join(top, "v/out-link.txt"));
    symlinkSync(".hidden", join(top, "v/hidden-link.txt"));
    const paths = [
      "in.txt",
      "../out.txt",
      join(top, "out.txt"),
      ".hidden",
      ".obsidian/app.json",
      "out-link.txt",
      "hidden-link.txt",
    ];
    const reading = (read) =>
      `dv.span((await Promise.all(${JSON.stringify(paths)}.map((path) => ${read}.catch(() => {})))).join(""))`;
    const { lines } = render([reading("dv.io.load(path)"), reading("app.vault.adapter.read(path)")], {
      root: join(top, "v"),
    });
    expect(lines).toEqual(["yes", "yes"]);
  });

  test("nothing that one script does is seen by the next", () => {
    const change =
      'dv.span("a"); window.left = 1; Array.prototype.fill = () => "x"; luxon.Settings.defaultZone = "utc"';
    const look = "dv.span([typeof left, [0].fill(1), DateTime.now().hour].join())";
    expect(render([change, look, change, look]).lines).toEqual(["a", "undefined,1,12", "a", "undefined,1,12"]);
  });

  test("memory, stack and output have limits", () => {
    const { messages } = render([
      "const all = []; for (;;) try { all.push(new ArrayBuffer(1e7)); } catch {}",
      "const deeper = () => [deeper()]; deeper()",
      'JSON.parse("[".repeat(1e6))',
      'for (;;) try { dv.paragraph("text".repeat(1000)); } catch {}',
      "dv.markdownList(Array(20000).fill(dv.current()))",
    ]);
    expect(messages).toEqual(
      [/memory/, /nested deeper/, /nested deeper/, /shows more/, /shows more/].map((each) =>
        expect.stringMatching(each),
      ),
    );
  });

  test("a thousand nested calls are within the stack", () =>
    expect(render(["const depth = (n) => (n ? 1 + depth(n - 1) : 0); dv.span(depth(1000))"]).lines).toEqual(["1000"]));

  test("whatever never ends is stopped, and a note's scripts share their time", () => {
    const { messages } = render(
      [
        "for (;;) try { for (;;); } catch {}",
        "Array.prototype.includes.call({ length: 2 ** 50 }, 1)",
        'dv.func.regextest("(a|a)*b", "a".repeat(90))',
        "for (;;) await null;",
        'dv.func.map([1], () => { try { for (;;); } finally { dv.span("on") } })',
      ],
      { env: FAST_CLOCK_ENV },
    );
    expect(messages).toHaveLength(5);
    expect(messages[0]).toMatch(/time limit of 5 seconds/);
    for (const message of messages.slice(2)) expect(message).toMatch(/scripts together/);
  });

  test("a script that breaks its own surroundings only fails", () => {
    const { messages } = render([
      'Object.prototype.toJSON = () => 1; dv.span("a")',
      "dv.container.sentChildren = () => [{ block: 9 }]",
    ]);
    expect(messages).toHaveLength(2);
  });

  test("the server's time limit ends a script, and the next call is answered", () => {
    const opening = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "t", version: "0" } };
    const call = (id, query) => ({ id, method: "tools/call", params: { name: "dataview", arguments: { query } } });
    const input = [{ id: 0, method: "initialize", params: opening }, call(1, "$= for (;;);"), call(2, "$= 6 * 7")]
      .map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`)
      .join("");
    const { stdout } = vori(["mcp", folderOf({}), "--timeout", "3"], { build, input });
    const [, stopped, next] = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).result);
    expect(stopped.content[0].text).toMatch(/^Stopped at the time limit of 3 seconds/);
    expect(next.structuredContent.blocks[0].rows).toEqual([[42]]);
  });
});
