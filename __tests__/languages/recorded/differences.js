const NESTED_QUOTE =
  "Line 6 of Home/Containers.md opens a deeper quote after a list. vori follows CommonMark and starts a new list " +
  "there, while the recording makes that task a child of the one above.";

/**
 * The cases in which vori's answer differs from the recorded one, by file in `answers/` and id, with the reason.
 * The test of such a case fails if the answers start to agree.
 */
export const DIFFERENCES = {
  "dataview-clauses": {
    "clauses/080": "Dataview finds JavaScript's own `constructor` on every page. In vori it is a missing field.",
  },
  "dataview-pages": {
    "pages/frontmatter/invalid.md": "vori keeps what it can read of invalid frontmatter. Dataview sees no properties.",
  },
  "dataview-scripts": {
    "scripts/204-markdown":
      "`dv.markdownList` indents a nested list below its bullet. Dataview writes `- - x` and then `- y`, which " +
      "moves every item but the first to the outer list.",
  },
  "tasks-functions": {
    "tasks:Queries/Text.md:96": NESTED_QUOTE,
    "tasks:Queries/Text.md:97": NESTED_QUOTE,
  },
  "tasks-fields": {
    "tasks:Home/Containers.md:6": NESTED_QUOTE,
  },
};
