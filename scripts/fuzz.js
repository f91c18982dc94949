// Usage: npm run fuzz -- [seconds for each property, default 60]
// Runs the differential tests with fresh seeds. Keep what they find as a named test.
import { npm } from "./project.js";

const env = { ...process.env, FUZZ_SECONDS: process.argv[2] ?? "60" };
npm(["exec", "--", "vitest", "run", "differential"], { env, stdio: "inherit" });
