import { type Answer, plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { checkVault } from "../check/check.ts";
import { RULES } from "../check/finding.ts";
import { requireOneOf } from "../common/choices.ts";
import { usageError } from "../common/errors.ts";
import type { CheckOptions } from "../common/options.ts";
import type { Finding } from "../common/shapes.ts";
import type { Inquiry } from "../select/inquiry.ts";

export async function askCheck(inquiry: Inquiry, options: CheckOptions): Promise<Answer<Finding, Finding>> {
  const wanted = (options.rule ?? []).map((name) => requireOneOf("--rule", name, RULES));
  const skipped = (options.skipRule ?? []).map((name) => requireOneOf("--skip-rule", name, RULES));
  if (wanted.includes("schema") && options.schema === undefined)
    throw usageError("--rule schema needs --schema <file>.");
  const rules = new Set((wanted.length > 0 ? wanted : RULES).filter((rule) => !skipped.includes(rule)));
  const checkSchema =
    options.schema === undefined ? undefined : (await import("../check/schema.ts")).schemaChecker(options.schema);
  const rows = checkVault(inquiry.graph, { rules, covers: (await chooser(inquiry, options)).path, checkSchema });
  return plainAnswer(rows, ["rule", "severity", "path", "line", "message", "target", "suggestion"], ({ path }) =>
    inquiry.vault.fileAt(path),
  );
}
