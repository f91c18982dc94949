import { usageError } from "../../common/errors.ts";

export function run(): never {
  throw usageError("DataviewJS is JavaScript, which vori does not run");
}

export const runInline = run;
