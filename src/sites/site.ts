import type { Syntax } from "../markdown/facts.ts";
import { ConfigFiles, type Disk } from "./config-files.ts";
import type { Generator } from "./generators.ts";
import type { SitePlan } from "./site-plan.ts";

/** One site, as seen from the folder that was opened. */
export class Site {
  readonly syntax: Syntax;
  private knownPlan: SitePlan | undefined;

  /** `top` is the folder that holds its marker. */
  constructor(
    readonly generator: Generator,
    readonly top: string,
    readonly disk: Disk,
  ) {
    this.syntax = { ...generator.syntax, plainBrackets: true };
  }

  get plan(): SitePlan {
    this.knownPlan ??= this.generator.plan(new ConfigFiles(this.top, this.disk));
    return this.knownPlan;
  }
}
