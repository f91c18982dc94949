/** The data that `output/html.ts` embeds for the graph page's script. Notes and properties are referred to by index. */
export type PageData = {
  notes: [path: string, title: string, pageRank: number, exists: boolean][];
  links: [source: number, target: number, ...properties: number[]][];
  properties: string[];
  /** Note indexes by community, largest community first and most central note first. Unlinked notes are omitted. */
  communities: number[][];
  unwrittenLeftOut: number;
};
