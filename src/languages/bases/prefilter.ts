// Uses indexes to narrow down the files that a filter must run on. All bases in one render or export share the indexes
// (see `batch/store.ts`). A condition can use them if it does not mention `this`, or if it compares such an expression
// with a value that is the same for all files.

import type { QueryContext } from "../../core/select/query-context.ts";
import { type SortKey, sortRows } from "../../core/select/sort.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { RowSet } from "../batch/row-set.ts";
import { batchStore, keyOfTree } from "../batch/store.ts";
import type { Filter, Ordering } from "./base-file.ts";
import { FileColumn, nameIn } from "./column.ts";
import { compileTree } from "./compile.ts";
import { plainText } from "./functions/definition.ts";
import { FILE_FIELDS } from "./functions/file.ts";
import { Interpreter } from "./interpreter.ts";
import { type Expression, isSameForAllFiles, parseExpression, partsOf } from "./parser.ts";
import { isTruthy, LinkValue, tagLists, toSortable, toText, typeOf, type Value } from "./values.ts";

export interface FileCandidates {
  /** The files that may pass the condition, including all those in `mayFail`. */
  candidates: RowSet;
  /** The files for which evaluation may throw. The condition must still run on them, so that failures are counted. */
  mayFail: RowSet;
  /** True if every candidate outside `mayFail` is certain to pass. */
  isExact: boolean;
}

/** Combines two results with AND. AND short-circuits, so `b` can fail only for files that pass `a`. */
const both = (a: FileCandidates, b: FileCandidates): FileCandidates => ({
  candidates: a.candidates.and(b.candidates).or(a.mayFail),
  mayFail: a.candidates.and(b.mayFail).or(a.mayFail),
  isExact: a.isExact && b.isExact,
});

const either = (a: FileCandidates, b: FileCandidates): FileCandidates => ({
  candidates: a.candidates.or(b.candidates),
  mayFail: a.mayFail.or(b.mayFail),
  isExact: a.isExact && b.isExact,
});

/**
 * Negates a result for a `not` filter group. The `!` operator cannot use this, because a file with a null value passes
 * neither `x` nor `!x`.
 */
const neither = ({ candidates, mayFail, isExact }: FileCandidates): FileCandidates => ({
  candidates: isExact ? candidates.not().or(mayFail) : RowSet.all(candidates.rowCount),
  mayFail,
  isExact,
});

const isLinkCall = (node: Expression): boolean => node.type === "call" && !node.receiver && node.name === "link";
const member = (object: Expression, name: string): Expression => ({
  type: "member",
  at: 0,
  object,
  key: { type: "literal", at: 0, value: name },
});
const FILE_TREES = ["file", "this.file"].map((source) => keyOfTree(parseExpression(source)));

const columns = batchStore<FileColumn | undefined>();
const orders = batchStore<number[] | undefined>();

export class FilePrefilter {
  private readonly files: VaultFile[];
  private readonly all: RowSet;
  private readonly none: RowSet;

  constructor(
    private readonly context: QueryContext,
    private readonly thisFile: VaultFile | undefined,
    private readonly formulas: Map<string, string>,
  ) {
    this.files = context.vault.files;
    this.all = RowSet.all(this.files.length);
    this.none = this.all.not();
  }

  /**
   * Returns the files that may pass a filter. `isNegated` is true inside a `not` group, which needs exact results
   * because an approximate set cannot be inverted.
   */
  narrow(filter: Filter, isNegated = false): FileCandidates {
    if (typeof filter === "string") return this.condition(parseExpression(filter), isNegated);
    const parts = filter.parts.map((part) => this.narrow(part, isNegated || filter.mode === "not"));
    if (filter.mode === "and" || parts.length === 0) return parts.reduce(both, this.exactly(this.all));
    return filter.mode === "or" ? parts.reduce(either) : neither(parts.reduce(either));
  }

  /**
   * Returns the positions of all files in sorted order. Returns undefined if the order is not cached yet, or if a
   * subset of the files could sort differently.
   */
  order(orderings: Ordering[]): number[] | undefined {
    const { context, files, formulas } = this;
    // A column is built only when it is requested a second time. Requesting it on every call, outside the callback,
    // means that it is ready when the callback runs.
    const sorted = orderings.map(({ id, descending }) => ({ column: this.columnNamed(id), descending }));
    return orders(context, files, JSON.stringify([orderings, ...formulas]), () => {
      const keys: SortKey<number>[] = [];
      for (const { column, descending } of sorted) {
        // Do not cache the order if the column failed for some file or has checkboxes. Where an empty checkbox sorts
        // depends on which other rows are in the result.
        if (!column?.failed.isEmpty || column.values.some((value) => typeof value === "boolean")) return undefined;
        keys.push({
          value: (position) => toSortable(column.values[position] ?? null),
          descending,
          textStaysText: true,
        });
      }
      return sortRows([...files.keys()], keys);
    });
  }

  private columnNamed(id: string): FileColumn | undefined {
    const [owner = "", name = ""] = id.split(/\.(.*)/s);
    const isKnown = owner !== "file" || Object.hasOwn(FILE_FIELDS, name);
    return isKnown ? this.column(member({ type: "name", at: 0, name: owner }, name)) : undefined;
  }

  /** Returns an expression's cached values for all files, or undefined if they depend on `this` or `random()`. */
  private column(node: Expression): FileColumn | undefined {
    const tree = keyOfTree(node);
    const key = tree.includes('"formula"') ? tree + JSON.stringify([...this.formulas]) : tree;
    if (key.includes("random")) return undefined;
    return columns(this.context, this.files, key, () => {
      const { valueFor, readsThis } = this.compileIsolated(node);
      if (readsThis) return undefined;
      const values = this.files.map(valueFor);
      const failed = RowSet.where(values, (value) => value === undefined);
      return new FileColumn(
        values.map((value) => value ?? null),
        failed,
      );
    });
  }

  private condition(node: Expression, isNegated: boolean): FileCandidates {
    if (node.type === "chain" && /&&|\|\|/.test(node.rest[0]?.operator ?? ""))
      return partsOf(node)
        .map((part) => this.condition(part, isNegated))
        .reduce(node.rest[0]?.operator === "&&" ? both : either);
    const constant = this.constant(node);
    if (constant !== undefined) return this.exactly(isTruthy(constant) ? this.all : this.none);
    const indexed = this.comparison(node) ?? this.search(node);
    const narrows = indexed && !isNegated && !(node.type === "chain" && node.rest[0]?.operator === "!=");
    const column = narrows ? undefined : this.column(node);
    if (column) return { candidates: column.truthy().or(column.failed), mayFail: column.failed, isExact: true };
    if (node.type === "unary" && node.operator === "!")
      return approximately(this.all, this.condition(node.operand, false).mayFail);
    return indexed ?? approximately(this.all, this.all);
  }

  private comparison(node: Expression): FileCandidates | undefined {
    const [step, further] = node.type === "chain" ? node.rest : [];
    if (node.type !== "chain" || !step || further || !/^[=!<>]/.test(step.operator)) return undefined;
    const { operator, operand } = step;
    const [left, right] = [this.constant(node.first), this.constant(operand)];
    const value = right === undefined ? left : right;
    const column = value === undefined ? undefined : this.column(right === undefined ? operand : node.first);
    if (value === undefined || !column) return undefined;
    if (operator === "!=") return approximately(this.all, column.failed);
    if (operator === "==") return approximately(column.equalToAny([value]), column.failed);
    const isBelow = operator.startsWith("<") === (right !== undefined);
    return approximately(column.beyond(value, isBelow ? "below" : "above"), column.failed);
  }

  /** Uses an index for `a.contains(b)`, `a.containsAny(b)` and `a.hasLink(b)` when one side is constant. */
  private search(node: Expression): FileCandidates | undefined {
    if (node.type !== "call" || !node.receiver || node.args.length !== 1 || !node.args[0]) return undefined;
    const isLinkTest = node.name === "hasLink" && FILE_TREES.includes(keyOfTree(node.receiver));
    if (!isLinkTest && node.name !== "contains" && node.name !== "containsAny") return undefined;
    const [subject, argument] = [isLinkTest ? member(node.receiver, "links") : node.receiver, node.args[0]];
    const wanted = this.constant(argument);
    if (wanted !== undefined) {
      const column = this.column(subject);
      const asTarget = isLinkTest && !["file", "link"].includes(typeOf(wanted)) ? toText(wanted) : wanted;
      // A link without a file name, as in `hasLink("#Heading")`, has a different target in each file.
      if (!column || (isLinkTest && nameIn(plainText(asTarget)) === "")) return undefined;
      const parts = Array.isArray(asTarget) ? [asTarget, ...asTarget] : [asTarget];
      return approximately(column.containingAny(parts), column.failed.or(column.unsearchable()));
    }
    const list = this.constant(subject);
    const isByEquality = isLinkTest ? keyOfTree(argument) === FILE_TREES[0] : node.name === "contains";
    if (list === undefined || !isByEquality) return undefined;
    const column = list === null || (Array.isArray(list) && !tagLists.has(list)) ? this.column(argument) : undefined;
    return column && approximately(column.equalToAny(Array.isArray(list) ? list : []), column.failed);
  }

  /**
   * Evaluates an expression that is the same for all files, and returns undefined for any other. `link("Note")` is
   * accepted too, although it may resolve differently from each file, because the indexes use only the target's name.
   */
  private constant(node: Expression): Value | undefined {
    if (!(isLinkCall(node) ? partsOf(node) : [node]).every(isSameForAllFiles)) return undefined;
    const value = this.compileIsolated(node).valueFor(undefined);
    return value instanceof LinkValue && nameIn(value.address) === "" ? undefined : value;
  }

  /**
   * Compiles an expression so that its hints and failures are not reported to the user, since it also runs on files
   * that the query would not reach. `valueFor` returns undefined on failure.
   */
  private compileIsolated(node: Expression): {
    valueFor(file: VaultFile | undefined): Value | undefined;
    readsThis: boolean;
  } {
    const interpreter = new Interpreter(this.context.fork(), this.thisFile, this.formulas);
    const evaluate = compileTree(node, interpreter);
    return { valueFor: (file) => interpreter.tryEvaluate(evaluate, file), readsThis: interpreter.readsThis };
  }

  private exactly(candidates: RowSet): FileCandidates {
    return { candidates, mayFail: this.none, isExact: true };
  }
}

const approximately = (candidates: RowSet, mayFail: RowSet): FileCandidates => ({
  candidates: candidates.or(mayFail),
  mayFail,
  isExact: false,
});
