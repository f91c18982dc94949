// Builds the Windows binary, and runs the scenarios in features/ on it under Wine. Arguments go to cucumber.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileFor } from "./platforms.js";
import { ROOT } from "./project.js";

const COMPILER = "x86_64-w64-mingw32-gcc";
const missing = ["wine", "wineserver", COMPILER].filter((program) => !Bun.which(program));
if (missing.length > 0) {
  console.error(`Missing: ${missing.join(", ")}. On Debian, install wine, wine64 and gcc-mingw-w64-x86-64-win32.`);
  process.exit(1);
}

const folder = join(ROOT, "build/windows");
// Keep the Wine prefix outside the project. Its drive Z: links to the whole disk, and tools that walk the project would
// follow that link.
const prefix = process.env.VORI_WINE_PREFIX ?? join(tmpdir(), `vori-test-wine-${process.getuid()}`);
const env = {
  ...process.env,
  WINEPREFIX: prefix,
  WINEDEBUG: "-all",
  // Otherwise Wine offers to download its .NET runtime and its browser.
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  // Wine reads the names of files in the encoding of the locale.
  LC_ALL: "C.UTF-8",
};
// Wine's services inherit the streams of the program that starts them, so they must not start within a scenario's pipe.
const quietly = (program, ...args) => execFileSync(program, args, { env, stdio: "ignore" });

function makePrefix() {
  const library = join(prefix, "drive_c/windows/system32/bcryptprimitives.dll");
  if (existsSync(library)) return;
  quietly("wine", "winecfg", "-v", "win10");
  // Bun takes its random numbers from this library, which Wine 8 does not have.
  const input = `#include <windows.h>
    #include <bcrypt.h>
    __declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE buffer, SIZE_T size) {
      return BCryptGenRandom(NULL, buffer, (ULONG)size, BCRYPT_USE_SYSTEM_PREFERRED_RNG) == 0;
    }`;
  execFileSync(COMPILER, ["-shared", "-o", library, "-xc", "-", "-lbcrypt"], { input });
}

mkdirSync(prefix, { recursive: true, mode: 0o700 });
const binary = join(folder, await compileFor("vori-windows-x64", folder));
quietly("wineserver", "--persistent");
try {
  makePrefix();
  // Map drive V: to the temporary folder, where scenarios write their vaults. The example vault is on Z:.
  rmSync(join(prefix, "dosdevices/v:"), { force: true });
  symlinkSync(tmpdir(), join(prefix, "dosdevices/v:"));
  quietly("wine", "wineboot");
  const cucumber = [join(ROOT, "node_modules/.bin/cucumber-js"), "--profile", "windows", ...process.argv.slice(2)];
  const run = spawnSync("node", cucumber, { cwd: ROOT, env: { ...env, VORI_TEST_EXE: binary }, stdio: "inherit" });
  process.exitCode = run.status ?? 1;
} finally {
  spawnSync("wineserver", ["--kill"], { env });
}
