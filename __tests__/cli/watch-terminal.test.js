import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUILDS, tool } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

describe.skipIf(!tool("tmux")).each(BUILDS)("%s in a pane", (_, build) => {
  function pane(cwd, args) {
    const socket = join(folderOf({}), "tmux");
    const tmux = (...words) =>
      spawnSync("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...words], { encoding: "utf8" }).stdout;
    const line = `trap : INT; echo before; "${build.join('" "')}" ${args} --vault . --watch; echo "status $?"; read`;
    tmux("new-session", "-d", "-x", "80", "-y", "8", "-c", cwd, "bash", "-c", line);
    onTestFinished(() => tmux("kill-server"));
    return { tmux, screen: () => expect.poll(() => tmux("capture-pane", "-p").trimEnd(), { timeout: 15_000 }) };
  }

  test("an answer is redrawn, fitted to the window, and left on the screen by Ctrl-C", async () => {
    const cwd = folderOf({ "a.md": "" });
    const { tmux, screen } = pane(cwd, "list --select name");
    await screen().toBe("name\na\n\n1 note");
    for (const name of "bcdefgh") writeFileSync(join(cwd, `${name}.md`), "");
    await screen().toBe("name\na\nb\nc\nd\ne\n… 5 more lines");
    tmux("resize-window", "-x", "80", "-y", "20");
    await screen().toBe("name\na\nb\nc\nd\ne\nf\ng\nh\n\n8 notes");
    await setTimeout(500);
    tmux("send-keys", "C-c");
    await screen().toMatch(/8 notes\n.*status (?:0|130)$/s);
  });

  test("answers in JSON follow one another, also after a resize", async () => {
    const cwd = folderOf({ "a.md": "" });
    const { tmux, screen } = pane(cwd, "list --select name --json");
    await screen().toMatch(/^before\n\[.*"a".*\]$/);
    tmux("resize-window", "-x", "70", "-y", "20");
    await setTimeout(500);
    writeFileSync(join(cwd, "b.md"), "");
    await screen().toMatch(/^before\n\[.*"a".*\]\n\[.*"b".*\]$/);
  });
});
