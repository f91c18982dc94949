// Skips a build whose inputs have not changed. A target is `{ name, root, inputs, outputs, run }`, where the inputs and
// outputs are files or folders below `root`.
import { createHash } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

const stampOf = ({ root, name }) => join(root, "build/stamps", name.replace(":", "-"));

/** Lists the files at or below a path. A missing path has none. */
function filesAt(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(root, path), { withFileTypes: true })
    .flatMap((entry) => (entry.isFile() ? `${path}/${entry.name}` : filesAt(root, `${path}/${entry.name}`)))
    .sort();
}

function hashInputs({ root, inputs }) {
  const hash = createHash("sha256");
  for (const path of inputs.flatMap((input) => filesAt(root, input)))
    hash.update(`\0${path}\0`).update(readFileSync(join(root, path)));
  return hash.digest("hex");
}

/** Sizes and times are enough to notice an output that was deleted or replaced. The binary is too large to hash. */
const describeOutputs = ({ root, outputs }) =>
  outputs
    .flatMap((output) => filesAt(root, output))
    .map((path) => {
      const { size, mtimeNs } = statSync(join(root, path), { bigint: true });
      return `\n${path} ${size} ${mtimeNs}`;
    })
    .join("");

function readIfPresent(path) {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
  }
}

export const isFresh = (target) => readIfPresent(stampOf(target)) === hashInputs(target) + describeOutputs(target);

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === "EPERM";
  }
}

/** Waits for a lock file, and returns the function that releases it. Takes over the lock of a process that has died. */
async function lock(path) {
  // Linking a finished file means that no other process can read the lock before it holds the process ID.
  const own = `${path}.${process.pid}`;
  for (;;) {
    writeFileSync(own, String(process.pid));
    try {
      linkSync(own, path);
      return () => rmSync(path, { force: true });
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    } finally {
      rmSync(own);
    }
    const holder = readIfPresent(path);
    if (holder && !isRunning(Number(holder))) rmSync(path, { force: true });
    else await setTimeout(50);
  }
}

/** Runs the target's recipe unless the target is fresh. If parallel test files ask at once, one builds and the rest wait. */
export async function rebuild(target) {
  if (isFresh(target)) return;
  const stamp = stampOf(target);
  mkdirSync(dirname(stamp), { recursive: true });
  const unlock = await lock(`${stamp}.lock`);
  try {
    if (isFresh(target)) return;
    rmSync(stamp, { force: true });
    // Hashing first means that a file saved during the build leaves the target stale.
    const hash = hashInputs(target);
    await target.run();
    const missing = target.outputs.find((output) => !existsSync(join(target.root, output)));
    if (missing) throw new Error(`Building ${target.name} did not write ${missing}.`);
    writeFileSync(stamp, hash + describeOutputs(target));
  } finally {
    unlock();
  }
}
