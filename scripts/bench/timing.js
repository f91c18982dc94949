export const hasRipgrep = Bun.which("rg") !== null;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Thrown when a build does not have a command, an option or a tool. */
export class Missing extends Error {}

/** vori's exit status for a command or an option that it does not know. */
export const USAGE_STATUS = 2;

export async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function run(command) {
  const { exitCode } = Bun.spawnSync(command, { stdout: "ignore", stderr: "ignore" });
  // ripgrep exits with 1 when nothing matches, and `check` when it finds problems. Neither is a failure.
  if (exitCode === 0 || (exitCode === 1 && (command[0] === "rg" || command.includes("check")))) return;
  throw new (exitCode === USAGE_STATUS ? Missing : Error)(`${command.join(" ")} ended with ${exitCode}`);
}

/**
 * Measures a command's peak memory with GNU time. On Linux, the peak reported to a parent process includes the parent's
 * own memory.
 */
function peakBytesOf(command) {
  if (!Bun.which("time")) return Number.NaN;
  const { stderr } = Bun.spawnSync(["time", "-f", "%M", ...command], { stdout: "ignore" });
  return Number(stderr.toString().trim().split("\n").at(-1)) * 1024;
}

/** Returns a subject, which is what one row times in one build: `run(round)`, `peakBytes()` and perhaps `close()`. */
export const commandSubject = (command) => ({ run: () => run(command), peakBytes: () => peakBytesOf(command) });

const COLUMNS = ["ms", "Peak MiB", "× ripgrep"];
const CHANGE_COLUMNS = ["Other ms", "Other MiB", "Time", "Memory"];

export function printHeader(isComparison) {
  const columns = isComparison ? [...COLUMNS, ...CHANGE_COLUMNS] : COLUMNS;
  console.log(`| Command | ${columns.join(" | ")} |\n| --- |${" --: |".repeat(columns.length)}`);
}

const shown = (number, digits = 0) => (Number.isFinite(number) ? number.toFixed(digits) : "-");
const change = (ratio) =>
  Number.isFinite(ratio) ? `${ratio < 0.995 ? "" : "+"}${Math.round(100 * (ratio - 1))}%` : "-";
const medianRatio = (times, others) => median(times.map((time, round) => time / others[round]));

/** Starts a subject and runs it once, which warms the caches. */
async function warmedUp(start, opened) {
  const subject = await start();
  opened.push(subject);
  await subject.run(0);
  return subject;
}

/** Returns each subject's times. They take turns, so that a busy moment slows them all. */
async function timesOf(subjects, rounds) {
  const times = new Map(subjects.map((subject) => [subject, []]));
  for (let round = 1; round <= rounds; round++) {
    // The order alternates, so that neither build always follows the other.
    for (const subject of round % 2 === 0 ? subjects.toReversed() : subjects)
      times.get(subject).push(await millisecondsOf(() => subject.run(round)));
  }
  return times;
}

/** Times one row and prints it. `start` and `startOther` return its subject in this build and in the other one. */
export async function printRow(label, { start, startOther }, { vault, rounds }) {
  const opened = [];
  try {
    const own = await warmedUp(start, opened);
    const other =
      startOther &&
      (await warmedUp(startOther, opened).catch((error) => {
        if (!(error instanceof Missing)) throw error;
      }));
    const scan = ["rg", "--no-config", "--no-ignore", "-c", "-t", "md", "zzzqqq", vault];
    const ripgrep = hasRipgrep && commandSubject(scan);
    const times = await timesOf([own, ripgrep, other].filter(Boolean), rounds);
    const ratioTo = (subject) => (subject ? medianRatio(times.get(own), times.get(subject)) : Number.NaN);
    const mebibytes = own.peakBytes() / 2 ** 20;
    const cells = [shown(median(times.get(own))), shown(mebibytes), shown(ratioTo(ripgrep), 1)];
    if (other) {
      const otherMebibytes = other.peakBytes() / 2 ** 20;
      cells.push(shown(median(times.get(other))), shown(otherMebibytes));
      cells.push(change(ratioTo(other)), change(mebibytes / otherMebibytes));
    } else if (startOther) cells.push("not in the other build", "", "", "");
    console.log(`| ${label} | ${cells.join(" | ")} |`);
  } finally {
    for (const subject of opened) await subject.close?.();
  }
}
