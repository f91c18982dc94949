import { buildSync } from "../../scripts/targets.js";
import makeScratchFolder from "./scratch.js";

/** vitest calls this once for the run, and once more for each project in it. */
export default function setup(project) {
  if (!project.isRootProject()) return;
  // The source cannot run without these generated modules.
  const buildGenerated = () => buildSync("kernel", "sandbox");
  buildGenerated();
  project.onTestsRerun(buildGenerated);
  return makeScratchFolder();
}
