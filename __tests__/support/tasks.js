import { vaultOf } from "./library.js";

/** A Wednesday. */
export const NOW = "2026-04-15";

export const settings = (data) => ({ ".obsidian/plugins/obsidian-tasks-plugin/data.json": JSON.stringify(data) });

export const boxes = (...texts) => texts.map((text) => `- [ ] ${text}\n`).join("");

export const tasksIn = async (files, options) => (await vaultOf(files)).tasks({ now: NOW, ...options });

/** Runs a Tasks query and returns the first word of each matching task, joined by spaces. */
export const found = async (files, query, options) =>
  (await tasksIn(files, { query, ...options })).map(({ description }) => description.split(" ", 1)[0]).join(" ");
