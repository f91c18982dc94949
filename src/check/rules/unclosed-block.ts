import type { UnclosedBlock } from "../../core/markdown/facts.ts";
import { perFile } from "../violation.ts";

const NAMES: Record<UnclosedBlock["kind"], string> = {
  code: "code block",
  math: "$$ block",
  comment: "%% comment",
  "html-comment": "<!-- comment",
};

export const checker = perFile(({ file: { path }, review }, found) => {
  for (const { kind, line } of review?.unclosed ?? [])
    found.push({ path, line, message: `this ${NAMES[kind]} is never closed, so it runs to the end of the note` });
});
