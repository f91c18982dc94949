import type { UnclosedBlock } from "../../core/markdown/facts.ts";
import type { Check } from "../violation.ts";

const NAMES: Record<UnclosedBlock["kind"], string> = {
  code: "code block",
  math: "$$ block",
  comment: "%% comment",
  "html-comment": "<!-- comment",
};

export const check: Check = ({ notes }) =>
  notes.flatMap(({ path, review }) =>
    review.unclosed.map(({ kind, line }) => {
      return { path, line, message: `this ${NAMES[kind]} is never closed, so it runs to the end of the note` };
    }),
  );
