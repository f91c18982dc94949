/** A set of row positions, stored as a bitset so that unions and intersections are fast. */
export class RowSet {
  constructor(
    readonly rowCount: number,
    private readonly words = new Int32Array(Math.ceil(rowCount / 32)),
  ) {}

  static where<Row>(rows: readonly Row[], test: (row: Row) => boolean): RowSet {
    const set = new RowSet(rows.length);
    for (const [position, row] of rows.entries()) if (test(row)) set.add(position);
    return set;
  }

  static all(rowCount: number): RowSet {
    return new RowSet(rowCount).not();
  }

  add(position: number): void {
    this.words[position >> 5] = (this.words[position >> 5] ?? 0) | (1 << position);
  }

  has(position: number): boolean {
    return ((this.words[position >> 5] ?? 0) & (1 << position)) !== 0;
  }

  and(other: RowSet): RowSet {
    return this.mapped((word, index) => word & (other.words[index] ?? 0));
  }

  or(other: RowSet): RowSet {
    return this.mapped((word, index) => word | (other.words[index] ?? 0));
  }

  not(): RowSet {
    const last = this.rowCount >> 5;
    const usedInLast = (1 << this.rowCount) - 1;
    return this.mapped((word, index) => (index === last ? ~word & usedInLast : ~word));
  }

  get isEmpty(): boolean {
    return this.words.every((word) => word === 0);
  }

  /** Returns the positions in the set, in ascending order. */
  positions(): number[] {
    const positions: number[] = [];
    this.words.forEach((word, index) => {
      // `rest & -rest` is the lowest bit that is set, and `rest & (rest - 1)` clears it.
      for (let rest = word; rest !== 0; rest &= rest - 1) positions.push(index * 32 + 31 - Math.clz32(rest & -rest));
    });
    return positions;
  }

  /** Returns the rows whose positions are in the set. */
  pick<Row>(rows: readonly Row[]): Row[] {
    return this.positions()
      .map((position) => rows[position])
      .filter((row) => row !== undefined);
  }

  /** Goes through the positions in `order`, and keeps the first `count` that are in the set and pass the test. */
  first<Row>(count: number, rows: Row[], order: Iterable<number>, passes: (row: Row) => boolean): RowSet {
    const kept = new RowSet(this.rowCount);
    let left = count;
    for (const position of order) {
      if (left <= 0) break;
      const row = this.has(position) ? rows[position] : undefined;
      if (row === undefined || !passes(row)) continue;
      kept.add(position);
      left--;
    }
    return kept;
  }

  private mapped(change: (word: number, index: number) => number): RowSet {
    return new RowSet(this.rowCount, this.words.map(change));
  }
}
