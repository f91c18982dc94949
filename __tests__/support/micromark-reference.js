// Computes the scanner's expected results from micromark's events, as the reference for differential tests.
import { parse, postprocess, preprocess } from "micromark";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { gfmTable } from "micromark-extension-gfm-table";
import { math } from "micromark-extension-math";
import { markdownLink, wikilink } from "../../src/core/markdown/links.ts";
import { obsidianText } from "./micromark-syntax.js";

const TAG = /(?<=^|\s)(?:#(?!\d+(?![\w/\u00a1-\uffff-]))[\w/\u00a1-\u1fff\u2070-\u2dff\u2e80-\uffff-]+)+/g;
const HIDING = [
  "codeText",
  "htmlText",
  "autolink",
  "wikilink",
  "inlineMath",
  "resource",
  "reference",
  "gfmFootnoteCall",
];
const INLINE_BLOCKS = ["paragraph", "atxHeadingText", "setextHeadingText", "tableContent"];

function treeOf(markdown) {
  const extensions = [gfmTable(), gfmFootnote(), { flow: math().flow }, obsidianText];
  const events = postprocess(
    parse({ extensions })
      .document()
      .write(preprocess()(markdown, undefined, true)),
  );
  const stack = [{ children: [] }];
  for (const [kind, { type, start, end }] of events) {
    if (kind === "exit") stack.pop();
    else {
      const node = {
        type,
        line: start.line,
        endLine: end.line,
        start: start.offset,
        end: end.offset,
        text: markdown.slice(start.offset, end.offset),
        children: [],
      };
      stack.at(-1).children.push(node);
      stack.push(node);
    }
  }
  return stack[0];
}

const all = (node, ...types) =>
  node.children.flatMap((child) => [...(types.includes(child.type) ? [child] : []), ...all(child, ...types)]);
const child = (node, type) => node?.children.find((each) => each.type === type);
const keyOf = (label) =>
  label
    .replace(/\n[ \t>]*/g, " ")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase()
    .toUpperCase();

function tagsIn(node) {
  if (HIDING.includes(node.type)) return [];
  const tags = [];
  let run;
  const flush = () => {
    for (const [chain] of run?.text.matchAll(TAG) ?? [])
      tags.push(
        ...chain
          .split("#")
          .slice(1)
          .map((name) => ({ name, line: run.line })),
      );
    run = undefined;
  };
  for (const each of node.children) {
    if (["data", "characterReference", "twoDollars"].includes(each.type))
      run = { line: each.line, text: (run?.text ?? "") + each.text };
    else {
      flush();
      tags.push(...tagsIn(each));
    }
  }
  flush();
  return tags;
}

function linkOf(node, definitions) {
  const embed = node.text.startsWith("!");
  if (node.type === "wikilink") return wikilink(node.text.slice(embed ? 3 : 2, -2), embed, node.line);
  const resource = child(node, "resource");
  const label = child(child(node, "reference"), "referenceString") ?? child(child(node, "label"), "labelText");
  const destination = resource
    ? all(resource, "resourceDestinationString")[0]?.text
    : definitions.get(keyOf(label.text));
  return markdownLink(destination ?? "", "", embed, node.line, !resource);
}

function tasksIn(list) {
  const content = list.children.filter(
    ({ type }) => !/^(?:lineEnding|linePrefix|listItemIndent|blockQuotePrefix)/.test(type),
  );
  return content.flatMap((node, index) => {
    const first = content[index + 1]?.children[0];
    const opens = node.type === "listItemPrefix" && first?.type === "paragraph" && first.line === node.line;
    const status = opens ? /^\[(.)\](?:\s|$)/u.exec(first.text)?.[1] : undefined;
    return status ? [{ status, line: node.line }] : [];
  });
}

const LISTS = ["listOrdered", "listUnordered"];
const SPACING = /^(?:lineEnding|linePrefix|lineSuffix|listItemIndent|blockQuotePrefix|gfmFootnoteDefinitionIndent)/;

/** Collects the line numbers of non-blank tokens, up to the first token for which `stops` is true. */
function filledLines(nodes, stops = () => false, lines = []) {
  for (const node of nodes) {
    if (stops(node)) return { lines, stopped: true };
    if (SPACING.test(node.type)) continue;
    if (node.text.trim() !== "") lines.push(node.line);
    if (filledLines(node.children, stops, lines).stopped) return { lines, stopped: true };
  }
  return { lines, stopped: false };
}

function itemsIn(nodes, markdown, parent = null, outerList) {
  return nodes.flatMap((list) => {
    if (!LISTS.includes(list.type)) return itemsIn(list.children, markdown, parent, outerList);
    const groups = [];
    for (const node of list.children) node.type === "listItemPrefix" ? groups.push([node]) : groups.at(-1)?.push(node);
    const tasks = tasksIn(list);
    const listLine = outerList ?? list.line;
    return groups.flatMap((group) => {
      const [{ line, start, text }] = group;
      const item = {
        line,
        endLine: Math.max(...filledLines(group, ({ type }) => LISTS.includes(type)).lines),
        lastLine: Math.max(...filledLines(group).lines),
        parent,
        listLine,
        marker: text.trim(),
        column: start - markdown.slice(0, start).lastIndexOf("\n") - 1,
        status: tasks.find((task) => task.line === line)?.status ?? null,
      };
      return [item, ...itemsIn(group, markdown, line, listLine)];
    });
  });
}

/** True if the text has a block that the scanner deliberately ends at a different place than micromark does. */
export function endsBlockElsewhere(markdown) {
  const tree = treeOf(markdown);
  return cutsFenceShort(tree, markdown) || leavesHtmlOpen(tree, markdown);
}

const leavesHtmlOpen = (tree, markdown) =>
  all(tree, "htmlFlow").some(({ text, start }) => {
    const isRaw = /^\s*<(?:pre|script|style|textarea)(?![^\s>])/i.test(text);
    if (isRaw) return !/<\/(?:pre|script|style|textarea)>/i.test(markdown.slice(start));
    return /^\s*<\?/.test(text) && !markdown.includes("?>", start);
  });

/**
 * True if micromark ends a fence with its list item or footnote, while the scanner reads on to a later closing line.
 */
function cutsFenceShort(tree, markdown) {
  return all(tree, ...LISTS, "gfmFootnoteDefinition")
    .flatMap((list) => all(list, "codeFenced", "mathFlow"))
    .some((node) => {
      const [{ text }, closer] = all(node, "codeFencedFenceSequence", "mathFlowFenceSequence");
      return !closer && markdown.includes(text, node.end);
    });
}

/** Returns the positions of links, code spans and fences according to micromark. */
export function referenceSpans(markdown) {
  const tree = treeOf(markdown);
  const rangeOf = ({ start, end }) => [start, end];
  return {
    links: all(tree, "wikilink", "link", "image").map(rangeOf),
    code: all(tree, "codeText").map(rangeOf),
    fences: all(tree, "codeFenced").map((node) => ({
      start: node.start,
      content: all(node, "codeFlowValue").flatMap(({ text }) => text.trim() || []),
    })),
  };
}

export const briefLink = ({ target, subpath, kind, embed, line, byReference }) => ({
  target,
  subpath,
  kind,
  embed,
  line,
  byReference,
});

export function reference(markdown) {
  const tree = treeOf(markdown);
  const definitions = new Map(
    all(tree, "definition")
      .reverse()
      .map((node) => [
        keyOf(all(node, "definitionLabelString")[0].text),
        all(node, "definitionDestinationString")[0]?.text,
      ]),
  );
  const levelOf = (node) =>
    node.type === "atxHeading"
      ? child(node, "atxHeadingSequence").text.length
      : child(node, "setextHeadingLine").text.startsWith("=")
        ? 1
        : 2;
  return {
    tags: all(tree, ...INLINE_BLOCKS).flatMap(tagsIn),
    links: all(tree, "wikilink", "link", "image")
      .flatMap((node) => linkOf(node, definitions) ?? [])
      .map(briefLink),
    headings: all(tree, "atxHeading", "setextHeading").map((node) => ({
      level: levelOf(node),
      line: (child(node, "setextHeadingText") ?? node).line,
    })),
    tasks: all(tree, "listOrdered", "listUnordered")
      .flatMap(tasksIn)
      .sort((a, b) => a.line - b.line),
    items: itemsIn(tree.children, markdown),
    tables: all(tree, "table").map((node) => ({
      line: node.line,
      rows: all(node, "tableRow").map((row) =>
        all(row, "tableHeader", "tableData").map((cell) =>
          (child(cell, "tableContent")?.text ?? "").replaceAll("\\|", "|"),
        ),
      ),
    })),
  };
}
