/**
 * A graph with nodes numbered from 0, stored in compressed sparse row form for fast loops. The neighbours of node `n`
 * are the entries of `neighbours` from index `starts[n]` up to `starts[n + 1]`.
 */
export class Adjacency {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;

  /** `lists[n]` contains the neighbours of node `n`, without duplicates. */
  constructor(lists: number[][]) {
    this.size = lists.length;
    this.starts = new Int32Array(lists.length + 1);
    let total = 0;
    for (const [node, list] of lists.entries()) {
      total += list.length;
      this.starts[node + 1] = total;
    }
    this.neighbours = new Int32Array(total);
    for (const [node, list] of lists.entries()) this.neighbours.set(list, this.starts[node]);
  }

  of(node: number): Int32Array {
    return this.neighbours.subarray(this.starts[node], this.starts[node + 1]);
  }

  /** Returns a copy of the graph with every edge in both directions. */
  undirected(): Adjacency {
    const lists = Array.from({ length: this.size }, (_, node) => Array.from(this.of(node)));
    for (let node = 0; node < this.size; node++) for (const target of this.of(node)) lists[target]?.push(node);
    return new Adjacency(lists.map((list) => [...new Set(list)]));
  }

  /** Returns the connected components. The graph must be undirected. */
  components(): number[][] {
    const isSeen = new Uint8Array(this.size);
    const components: number[][] = [];
    for (let first = 0; first < this.size; first++) {
      if (isSeen[first]) continue;
      isSeen[first] = 1;
      const members = [first];
      for (const member of members) {
        for (const next of this.of(member)) {
          if (!isSeen[next]) members.push(next);
          isSeen[next] = 1;
        }
      }
      components.push(members.sort((a, b) => a - b));
    }
    return components;
  }
}
