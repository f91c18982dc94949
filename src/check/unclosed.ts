import type { Finding } from "../common/rules.ts";
import type { UnclosedBlock } from "../markdown/facts.ts";
import type { Note } from "../vault/note.ts";
import { finding } from "./finding.ts";

const NAMES: Record<UnclosedBlock["kind"], string> = {
  code: "code block",
  math: "$$ block",
  comment: "%% comment",
  "html-comment": "<!-- comment",
};

export const unclosedBlocks = (note: Note): Finding[] =>
  note.review.unclosed.map(({ kind, line }) =>
    finding(
      "unclosed-block",
      note.path,
      line,
      `this ${NAMES[kind]} is never closed, so it runs to the end of the note`,
    ),
  );
