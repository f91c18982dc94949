import type { Answer } from "../answers/answer.ts";
import type { Column } from "../answers/columns.ts";
import type { Json } from "../common/json.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";

/** Describes how a command prints its answer. With `--select` or `--template`, only `answer` and `noun` are used. */
export interface Report<Row> {
  answer: Answer<Row>;
  /** The noun for one row, used in the count under a table. */
  noun: string;
  /** The default columns of tabular formats. A string is resolved like a name in `--select`. */
  columns: (string | Column<Row>)[];
  /** Returns the vault root of a file, when the rows come from several vaults. */
  rootOf?: ((file: VaultFile) => string) | undefined;
  /** Overrides the value that `--json` and `--format yaml` print. */
  document?: ((rows: Row[]) => Json) | undefined;
  /** Replaces the default table on a terminal. */
  terminal?: ((rows: Row[], screen: Screen) => Lines) | undefined;
  /** What a terminal shows above the count when there are no rows. */
  ifEmpty?: ((screen: Screen) => Lines) | undefined;
  /** Replaces the default table in a pipe. */
  piped?: ((rows: Row[], screen: Screen) => Lines) | undefined;
  /** A line above the count, which says what the rows are. */
  legend?: string | undefined;
  /** Replaces the count line under the table. `null` omits the line. */
  footer?: ((rows: Row[]) => string | string[]) | null | undefined;
  /** Printers for formats that this command adds or overrides. */
  formats?: Record<string, (rows: Row[]) => Lines | Promise<Lines>> | undefined;
}
