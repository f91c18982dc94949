import { chmodSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Writes `{ path: text | Buffer | { link } }` to a new temporary folder and returns the folder's path. */
export function folderOf(files) {
  const root = mkdtempSync(join(process.env.VORI_TEST_SCRATCH, "v"));
  chmodSync(root, 0o755);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (typeof content.link === "string") symlinkSync(content.link, join(root, path));
    else writeFileSync(join(root, path), content);
  }
  return root;
}

export const front = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
export const paths = (rows) => rows.map(({ path }) => path);
