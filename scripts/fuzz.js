// Usage: npm run fuzz -- [seconds for each property, default 60]
// Runs the differential tests with random seeds. Turn any failure that they find into a named test.
import { npm } from "./project.js";

const env = { ...process.env, FUZZ_SECONDS: process.argv[2] ?? "60" };
npm(["exec", "--", "vitest", "run", "differential"], { env, stdio: "inherit" });
