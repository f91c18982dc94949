// Trims the copies of canvases in a restricted vault. A canvas stores file paths, so its copy must lose everything that
// could reveal a left-out file.
import { append, distinct, type Test } from "../common/collections.ts";
import { getOwn, isObject, parseJsonOrUndefined } from "../common/json.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import { attributesOf } from "../core/markdown/html-tags.ts";
import { documentOf } from "../core/markdown/scan.ts";
import { scanSpans } from "../core/markdown/spans.ts";
import type { Canvas, Card, Edge } from "../core/vault/canvas.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { liesWithin } from "../render/canvas/layout.ts";
import { linkToAddress } from "../render/used-files.ts";
import { linksInMarkdown, linksOnCard, resolveIn } from "./named-files.ts";

type Saved = Card["saved"];

/**
 * The keys that every card has in JSON Canvas 1.0. A plugin's own keys are dropped, because they can hide whole cards,
 * such as those of a folded group.
 */
const CARD_KEYS = ["id", "type", "x", "y", "width", "height", "color"];
const KEYS_BY_TYPE = new Map([
  ["text", ["text"]],
  ["file", ["file", "subpath"]],
  ["link", ["url"]],
  ["group", ["label", "background", "backgroundStyle"]],
]);
const EDGE_KEYS = ["id", "fromNode", "fromSide", "fromEnd", "toNode", "toSide", "toEnd", "color", "label"];

const withKeys = (saved: Saved, keys: string[]): Saved =>
  Object.fromEntries(Object.entries(saved).filter(([key, value]) => keys.includes(key) && typeof value !== "object"));

const standardCard = ({ saved, type }: Card): Saved =>
  withKeys(saved, [...CARD_KEYS, ...(KEYS_BY_TYPE.get(type) ?? [])]);

const standardEdge = ({ saved }: Edge): Saved => withKeys(saved, EDGE_KEYS);

function topOf(canvas: Canvas): Saved {
  const top = parseJsonOrUndefined(canvas.text());
  return isObject(top) ? top : {};
}

/** Returns the keys that a restricted copy of this canvas lacks, because they are not part of the format. */
export function unknownKeysIn(canvas: Canvas): string[] {
  const { cards = [], edges = [] } = canvas.content() ?? {};
  const missing = (saved: Saved, kept: Saved): string[] =>
    Object.keys(saved).filter((key) => !Object.hasOwn(kept, key));
  return distinct([
    ...missing(topOf(canvas), { nodes: cards, edges }),
    ...cards.flatMap((card) => missing(card.saved, standardCard(card))),
    ...edges.flatMap((edge) => missing(edge.saved, standardEdge(edge))),
  ]);
}

/** Reduces a canvas to the standard keys of these cards, and of those `edges` that connect two of them. */
export function keepOnly(canvas: Canvas, cards: Card[], edges: Edge[]): void {
  const ids = new Set(cards.map(({ id }) => id));
  const lists = {
    nodes: cards.map(standardCard),
    edges: edges.filter(({ from, to }) => ids.has(from) && ids.has(to)).map(standardEdge),
  };
  const content = Object.fromEntries(Object.keys(topOf(canvas)).map((key) => [key, getOwn(lists, key)]));
  // Rewrite the canvas only if something was removed. Compare the JSON texts, because parsing hides the first value of
  // a repeated key.
  const [before, after] = [canvas.text(), JSON.stringify(content)].map((json) => json.replace(/\s/g, ""));
  if (before !== after) canvas.replaceContent(content);
}

/** Matches an address that opens a file on the author's computer. */
const LOCAL_ADDRESS = /^[\s<]*(?:obsidian|app|file):/i;

/** Matches the HTML attributes that can name a file, such as `srcset` and Obsidian's `data-href`. */
const NAMING_ATTRIBUTE = /href|src|^(?:data|cite|action|background)$/;

/** Returns the addresses of a text's external links and HTML attributes, even those that a page would not load. */
function addressesIn(text: string): string[] {
  const { htmlTags, webLinks } = scanSpans(documentOf(text));
  const attributes = htmlTags.flatMap(attributesOf).filter(({ name }) => NAMING_ATTRIBUTE.test(name));
  return [
    ...attributes.flatMap(({ value }) => [value, ...value.split(/[\s,]+/)]),
    ...webLinks.map(({ destination, textEnd, end }) => destination ?? text.slice(textEnd + "](".length, end - 1)),
  ];
}

const isGroup = ({ type }: Card): boolean => type === "group";

interface Removal {
  /** How many cards were removed, not counting groups. */
  cards: number;
  /** True if the canvas named a file that is left out. */
  namedLeftOut: boolean;
}

/**
 * Removes the cards, labels and backgrounds that name a file which is not exported. Their links are resolved in
 * `whole`, the graph of the unrestricted vault.
 */
export function removeLeftOut(canvas: Canvas, whole: LinkGraph, isExported: Test<VaultFile>): Removal {
  const { cards = [], edges = [] } = canvas.content() ?? {};
  let namedLeftOut = false;
  const isSafe = (links: Link[]): boolean => {
    const names = links.some((link) => {
      const file = resolveIn(whole, link, canvas);
      return file && !isExported(file);
    });
    namedLeftOut ||= names;
    return !names;
  };
  // A card whose file is missing is unsafe too, because its path may be the old path of a private file.
  const hasSafeFile = (card: Card): boolean => {
    const links = linksOnCard(card, whole.vault);
    return isSafe(links) && links.some((link) => resolveIn(whole, link, canvas));
  };
  const isSafeText = (text: string, url = ""): boolean => {
    const addresses = [url, ...addressesIn(text)].filter((address) => address !== "");
    const links = [...linksInMarkdown(text, whole.vault), ...addresses.flatMap((each) => linkToAddress(each) ?? [])];
    return isSafe(links) && !addresses.some((address) => LOCAL_ADDRESS.test(address));
  };
  const mayStay = (card: Card): boolean => (card.type === "file" ? hasSafeFile(card) : isSafeText(card.text, card.url));
  const withSafeLabel = <Item extends Card | Edge>(item: Item): Item =>
    isSafeText(item.label) ? item : { ...item, saved: { ...item.saved, label: undefined } };
  const withSafeBackground = (group: Card): Card =>
    group.background === "" || hasSafeFile(group)
      ? group
      : { ...group, saved: { ...group.saved, background: undefined } };

  const [groups, others] = [cards.filter(isGroup), cards.filter((card) => !isGroup(card))];
  const gone = new Set(others.filter((card) => !mayStay(card)));
  // Remove a group that has lost all its cards, and the groups inside it, because their labels describe the removed
  // cards.
  const emptied = groups.filter((group) => {
    const members = gone.size > 0 ? others.filter((card) => liesWithin(card, group)) : [];
    return members.length > 0 && members.every((card) => gone.has(card));
  });
  const kept = cards.flatMap((card) => {
    if (!isGroup(card)) return gone.has(card) ? [] : card;
    const safe = withSafeLabel(withSafeBackground(card));
    return emptied.some((group) => liesWithin(card, group)) ? [] : safe;
  });
  keepOnly(canvas, kept, edges.map(withSafeLabel));
  return { cards: gone.size, namedLeftOut };
}

/**
 * Returns the paths of the `targets`, and of every canvas in `all` that links to or embeds one, directly or through
 * other canvases.
 */
export function canvasesLeadingTo(targets: Canvas[], all: Canvas[], whole: LinkGraph): Set<string> {
  const sources = new Map<string | undefined, string[]>();
  for (const canvas of targets.length > 0 ? all : [])
    for (const link of (canvas.content()?.cards ?? []).flatMap((card) => linksOnCard(card, whole.vault)))
      append(sources, resolveIn(whole, link, canvas)?.path, canvas.path);
  const paths = new Set(targets.map(({ path }) => path));
  for (const path of paths) for (const source of sources.get(path) ?? []) paths.add(source);
  return paths;
}
