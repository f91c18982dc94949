import { cached, groupBy, memoize, type Test } from "../../common/collections.ts";
import { getOwn, type Json } from "../../common/json.ts";
import type { BaseResult } from "../../common/shapes.ts";
import { getIgnoringCase } from "../../core/facts/property-paths.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { type SortKey, sortRows } from "../../core/select/sort.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { resultMeter } from "../limits/budget.ts";
import { withQueryTimeLimit } from "../limits/time-limit.ts";
import type { BaseDefinition, Filter, Ordering, ViewDefinition } from "./base-file.ts";
import { identityOf } from "./compare.ts";
import { FILE_FIELDS } from "./functions/file.ts";
import { type FileExpression, type Interpreter, withOrigin } from "./interpreter.ts";
import { FilePrefilter } from "./prefilter.ts";
import { summaryNamed } from "./summaries.ts";
import { isEmpty, toJson, toSortable, type Value } from "./values.ts";

const BY_NAME: Ordering = { id: "file.name", descending: false };

/** Converts a cell, group key or summary to its output value. `file` is passed only for cells. */
export type Present = (value: Value, id: string, file?: VaultFile) => Json;

/** Runs one view of a base. */
export class View {
  private readonly columns = new Map<string, FileExpression>();

  constructor(
    private readonly context: QueryContext,
    private readonly interpreter: Interpreter,
    private readonly base: BaseDefinition,
  ) {}

  /** Registers an expression as a column, so that its id can be used for display, sorting and grouping. */
  defineColumn(id: string, source: string): void {
    // Memoize the values, because sorting, rows, groups and summaries all read the column, and each failed evaluation
    // should be reported only once.
    this.columns.set(id, memoize(this.interpreter.expression(source)));
  }

  displayName(id: string): string {
    return (
      getIgnoringCase(this.base.displayNames, id) ??
      (id.includes("(") ? id : id.replace(/^(?:note|formula)\./, "").replace(/^file\./, "file "))
    );
  }

  run(view: ViewDefinition, isChosen: (file: VaultFile) => boolean, present: Present = toJson): BaseResult {
    const count = resultMeter();
    const measured: Present = (value, id, file) => {
      count(this.interpreter.runtime.budget.sizeOf(value));
      return present(value, id, file);
    };
    return withQueryTimeLimit(this.context, () => this.resultOf(view, isChosen, measured));
  }

  private resultOf(view: ViewDefinition, isChosen: (file: VaultFile) => boolean, present: Present): BaseResult {
    const filter: Filter = { mode: "and", parts: [this.base.filter ?? [], view.filter ?? []].flat() };
    const test = withOrigin("filter", () => this.test(filter));
    const columns = view.columns.map((id) => ({ id, value: this.column(id) }));
    const summaries = [...view.summaries].map(([id, name]) => ({
      id,
      value: this.column(id),
      summary: summaryNamed(name, this.base.summaries, this.interpreter),
    }));
    const passes = (file: VaultFile): boolean => test(file) && isChosen(file);
    const orderings = [...view.sort, BY_NAME];
    const keys = orderings.map((ordering) => this.sortKey(ordering));
    const candidates = this.candidates(filter, orderings, view.limit, passes);
    const files = sortRows(candidates.filter(passes), keys).slice(0, view.limit);

    const tabulate = (group: VaultFile[]): Pick<BaseResult, "rows" | "summaries"> => ({
      rows: group.map((file) =>
        Object.fromEntries([
          ["file.path", file.path],
          ...columns.map(({ id, value }) => [id, present(value(file), id, file)]),
        ]),
      ),
      summaries: Object.fromEntries(
        summaries.map(({ id, value, summary }) => [id, present(summary(group.map(value)), id)]),
      ),
    });
    const grouped = view.groupBy ? this.groups(files, view.groupBy) : [];
    const { rows, summaries: totals } = tabulate(view.groupBy ? grouped.flatMap((group) => group.files) : files);
    return {
      view: view.name,
      columns: columns.map(({ id }) => ({ id, name: this.displayName(id) })),
      rows,
      groups: grouped.map(({ key, files: group }) => ({
        key: present(key, view.groupBy?.id ?? ""),
        count: group.length,
        ...tabulate(group),
      })),
      summaries: totals,
    };
  }

  /**
   * Returns the files to run the filter on. During a render or export, shared indexes rule out files that the filter or
   * the limit would drop. Files on which the filter may fail are kept, so that the failure is still reported.
   */
  private candidates(
    filter: Filter,
    orderings: Ordering[],
    limit: number | undefined,
    passes: Test<VaultFile>,
  ): VaultFile[] {
    const { context, interpreter, base } = this;
    const { files } = context.vault;
    if (!context.options.batch) return files;
    const prefilter = new FilePrefilter(context, interpreter.runtime.thisFile, base.formulas);
    const { candidates, mayFail } = prefilter.narrow(filter);
    const order = limit && mayFail.isEmpty ? prefilter.order(orderings) : undefined;
    if (!limit || !order) return candidates.pick(files);
    return candidates.first(limit, files, order, passes).pick(files);
  }

  private groups(files: VaultFile[], ordering: Ordering): { key: Value; files: VaultFile[] }[] {
    const value = this.column(ordering.id);
    const keyOf: FileExpression = (file) => (isEmpty(value(file)) ? null : value(file));
    const groups = groupBy(sortRows(files, [this.sortKey(ordering)]), (file) => identityOf(keyOf(file)));
    return [...groups.values()].map((group) => ({ key: group[0] ? keyOf(group[0]) : null, files: group }));
  }

  private sortKey({ id, descending }: Ordering): SortKey<VaultFile> {
    const value = this.column(id);
    return {
      value: (file) => toSortable(value(file)),
      descending,
      textStaysText: true,
      isBlank: () => id.startsWith("note."),
    };
  }

  private column(id: string): FileExpression {
    return cached(this.columns, id, () => {
      const { interpreter } = this;
      const name = id.slice(id.indexOf(".") + 1);
      if (id.startsWith("formula.")) return interpreter.forFiles(interpreter.formula(name));
      if (id.startsWith("note.")) return (file) => interpreter.runtime.property(file, name);
      if (!getOwn(FILE_FIELDS, name))
        this.context.notices.hint(`Files have no field "${name}", so that column is empty.`);
      return getOwn(FILE_FIELDS, name) ? interpreter.expression(id) : () => null;
    });
  }

  private test(filter: Filter): (file: VaultFile) => boolean {
    if (typeof filter === "string") return this.interpreter.condition(filter);
    const parts = filter.parts.map((part) => this.test(part));
    if (filter.mode === "and" || parts.length === 0) return (file) => parts.every((part) => part(file));
    return (file) => parts.some((part) => part(file)) === (filter.mode === "or");
  }
}
