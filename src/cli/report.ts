import type { Answer } from "../answers/answer.ts";
import type { Column } from "../answers/columns.ts";
import type { Json } from "../common/json.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";

/** How a command wants its answer shown. `--select` and `--template` set aside all but `answer` and `noun`. */
export interface Report<Row> {
  answer: Answer<Row>;
  /** What one row is, for the count under a table. */
  noun: string;
  /** For the formats with columns. A name means what it would in `--select`. */
  columns: (string | Column<Row>)[];
  /** The root of the vault that a file lies in, where the rows come from several. */
  rootOf?: ((file: VaultFile) => string) | undefined;
  /** The JSON and YAML, where they are not the answer's own. */
  document?: ((rows: Row[]) => Json) | undefined;
  /** In place of the table on a terminal. */
  terminal?: ((rows: Row[], screen: Screen) => Lines) | undefined;
  /** In place of the table in a pipe. */
  piped?: ((rows: Row[], screen: Screen) => Lines) | undefined;
  /** In place of the count under the table; null for none. */
  footer?: ((rows: Row[]) => string | string[]) | null | undefined;
  /** Formats of the command's own, or its own way with a common one. */
  formats?: Record<string, (rows: Row[]) => Lines | Promise<Lines>> | undefined;
}
