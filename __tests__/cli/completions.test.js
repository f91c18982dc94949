import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { EXAMPLES, pathWithBinary, tool } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

const SHELLS = {
  bash: ["bash --norc", "source <(vori completions bash)"],
  zsh: ["zsh -f", "autoload compinit; compinit -u -D; source <(vori completions zsh)"],
  fish: ["fish --no-config", "set fish_autosuggestion_enabled 0; vori completions fish | source"],
};

/** Types at a real prompt, presses Tab, and gives the screen once it shows `expected`. */
async function afterTab([start, load], typed, expected) {
  const HOME = folderOf({});
  const env = { ...process.env, HOME, VORI_VAULT: "", PATH: pathWithBinary() };
  const tmux = (...args) => spawnSync("tmux", ["-S", join(HOME, "tmux"), ...args], { encoding: "utf8", env }).stdout;
  async function screenWith(text) {
    for (let tries = 0; tries < 300 && !tmux("capture-pane", "-p").includes(text); tries++) await setTimeout(50);
    return tmux("capture-pane", "-p");
  }
  onTestFinished(() => tmux("kill-server"));
  tmux("new-session", "-d", "-x", "200", "-c", EXAMPLES, ...start.split(" "));
  tmux("send-keys", `${load}; printf 'load%s\\n' ed`, "Enter");
  await screenWith("loaded");
  tmux("send-keys", "-l", `${typed}\t`);
  return screenWith(expected);
}

for (const [name, shell] of Object.entries(SHELLS)) {
  describe.skipIf(!tool(name) || !tool("tmux"))(name, () => {
    test.each([
      ["vori backl", "vori backlinks"],
      ["vori orphans --ki", "vori orphans --kind"],
      ["vori list --format js --limit 1 --color alw", "--color always"],
      ["vori links Crop", "vori links Crop\\ rotation"],
      ["vori links ../vault Pepp", "vori links ../vault Peppers"],
      ["vori query --tag veg", "--tag vegetable"],
      ["vori query --tag status=harv", "--tag status=harvested"],
    ])("completes %j", async (typed, expected) => expect(await afterTab(shell, typed, expected)).toContain(expected));
  });
}
