import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { BUILDS } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

test.each(BUILDS)("%s heeds a Ctrl-C that comes just as the next answer is due", async (_, [program, ...args]) => {
  const env = { ...process.env, VORI_POLL: "1" };
  const child = spawn(program, [...args, "list", folderOf({ "a.md": "" }), "--watch"], { env });
  onTestFinished(() => child.kill("SIGKILL"));
  await once(child.stdout, "data");
  await setTimeout(300);
  // While it is stopped, both the signal and the time for the next look arrive.
  child.kill("SIGSTOP");
  await setTimeout(1200);
  child.kill("SIGINT");
  child.kill("SIGCONT");
  await expect.poll(() => child.exitCode === 0 || child.signalCode === "SIGINT", { timeout: 15_000 }).toBe(true);
});
