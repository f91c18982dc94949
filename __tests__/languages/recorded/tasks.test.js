import { nullIfRejected, replay, samplerVault } from "./replay.js";

const tasksOf = async (vault, options) => (await samplerVault(vault)).tasks({ noIgnore: true, ...options });

for (const name of ["tasks-queries", "tasks-functions"])
  replay(name, async ({ vault, note, now, query, answer }) => {
    const tasks = await tasksOf(vault, { query: [query], this: note, now }).catch(nullIfRejected);
    return [tasks?.map(({ path, line, groups }) => [path, line, ...groups]) ?? null, answer];
  });

/** Urgency is a sum of fractions, so it is compared to two decimals. */
const round = (value) => (typeof value === "number" ? value.toFixed(2) : value);

replay("tasks-fields", async ({ vault, now, task, fields }) => {
  const tasks = await tasksOf(vault, { query: ["ignore global query"], now });
  const found = tasks.find(({ path, line }) => `${path}:${line}` === task);
  return [found, fields].map((each) => Object.fromEntries(Object.keys(fields).map((key) => [key, round(each?.[key])])));
});
