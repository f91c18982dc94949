import { onTestFinished } from "vitest";
import { BINARY } from "./program.js";
import { folderOf, front } from "./vaults.js";
import { startServer } from "./web-client.js";

export { mainText } from "./web-client.js";

export const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

/** A small vault with one of everything. Whatever must stay unseen starts with SECRET. */
export const kitchen = (more = {}) =>
  folderOf({
    ".obsidian/app.json": "{}",
    "Menu.md": `# This week\n\n${fence("dataview", "TABLE minutes WHERE minutes")}\nSee [[Soup#Method]] and ![[pot.png]] #plan/week\n`,
    "Recipes/Soup.md": front(
      "minutes: 40\naliases: [Broth]",
      "## Method\nSimmer slowly. %%SECRET comment%%\n- [ ] buy leeks 📅 2020-01-01\n",
    ),
    "Recipes/Toast.md": front("minutes: 5", "Goes with [[Soup]]."),
    "Recipes.base":
      "filters: minutes > 0\nviews:\n  - type: table\n    name: All\n  - type: table\n    name: Quick & easy\n    filters: minutes < 10\n",
    "Private/SECRET diary.md": front("minutes: 1", "SECRET text [[Soup]] #SECRET ![[SECRET.png]]\n- [ ] SECRET task"),
    "pot.png": "0123456789",
    "SECRET.png": "SECRET pixels",
    ...more,
  });

/** Serves a vault until the test ends. */
export async function serve(root, flags = [], { build = BINARY, ...options } = {}) {
  const port = flags.includes("--port") ? [] : ["--port", "0"];
  const server = await startServer([...build, "serve", root, ...port, ...flags], options);
  onTestFinished(server.stop);
  return { ...server, page: async (path) => (await server.get(path)).text };
}
