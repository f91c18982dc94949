import { rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { Given } from "@cucumber/cucumber";
import { folderOf } from "../../__tests__/support/vaults.js";

Given("a vault saved on Windows with these files:", function (table) {
  this.cwd = folderOf(Object.fromEntries(table.raw().map(([path, text]) => [path, text.replaceAll("\n", "\r\n")])));
  // `scripts/test-windows.js` makes the temporary folder the drive V:.
  process.env.HERE = `V:\\${relative(tmpdir(), this.cwd).replaceAll("/", "\\")}`;
});

Given("the folder {string} is the drive R:", function (folder) {
  const drive = join(process.env.WINEPREFIX, "dosdevices/r:");
  rmSync(drive, { force: true });
  symlinkSync(join(this.cwd, folder), drive);
});
