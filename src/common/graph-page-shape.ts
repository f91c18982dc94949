/** What `output/html.ts` hands to the script of the graph page. Notes and properties are named by their indexes. */
export type PageData = {
  notes: [path: string, title: string, pageRank: number, exists: boolean][];
  links: [source: number, target: number, ...properties: number[]][];
  properties: string[];
  /** The largest first, and in each the most central note first. A note with no link is in none. */
  communities: number[][];
  unwrittenLeftOut: number;
};
