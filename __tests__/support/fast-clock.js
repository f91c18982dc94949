// Preloaded into the program so that a test need not wait for a time limit. Each reading of the clock advances it by a
// fixed step. An endless script, whose deadline is checked constantly, soon runs out of time. A short one never does.
const STEP_MS = 20;
let now = 0;

performance.now = () => {
  now += STEP_MS;
  return now;
};
process.cpuUsage = () => ({ user: now * 1000, system: 0 });
