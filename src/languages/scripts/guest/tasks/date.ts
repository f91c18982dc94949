import type { Moment, unitOfTime } from "moment";
import { memoize } from "../../../../common/collections.ts";
import type { SentDay } from "../../sandbox/tasks-messages.ts";
import { moment } from "../libraries.ts";

/** A group heading for a date, such as "Overdue", and the number that orders it among the other groups. */
interface Category {
  name: string;
  sortOrder: number;
  groupText: string;
}

const category = (name: string, sortOrder: number): Category => ({
  name,
  sortOrder,
  groupText: name && `%%${sortOrder}%% ${name}`,
});

const INVALID = category("Invalid date", 0);

const momentOf = memoize((day: string): Moment => moment()(day, "YYYY-MM-DD"));

/** One of a task's dates, such as `task.due`. It may be missing or invalid. */
export class TaskDate {
  readonly #day: SentDay;

  constructor(day: SentDay) {
    this.#day = day;
  }

  get moment(): Moment | null {
    return this.#day === null ? null : momentOf(this.#day).clone();
  }

  format(format: string, fallback = ""): string {
    return this.#day === null ? fallback : momentOf(this.#day).format(format);
  }

  formatAsDate(fallback = ""): string {
    return this.#day === "invalid" ? INVALID.name : (this.#day ?? fallback);
  }

  formatAsDateAndTime(fallback = ""): string {
    return this.format("YYYY-MM-DD HH:mm", fallback);
  }

  toISOString(keepsOffset?: boolean): string | null {
    return this.#day === null ? "" : momentOf(this.#day).toISOString(keepsOffset);
  }

  get category(): Category {
    if (this.#day === null) return category("Undated", 4);
    if (this.#day === "invalid") return INVALID;
    const today = moment()().format("YYYY-MM-DD");
    if (this.#day === today) return category("Today", 2);
    return this.#day < today ? category("Overdue", 1) : category("Future", 3);
  }

  /**
   * The date as a relative group, such as "2 months ago". Dates with the same label share a sort order, and past ones
   * come first.
   */
  get fromNow(): Category {
    const date = this.moment;
    if (!date) return category("", 0);
    if (!date.isValid()) return INVALID;
    const now = moment()();
    const isPast = date.isSameOrBefore(now, "day");
    const [amount, unit] = date.fromNow(true).split(" ");
    const instant = now.add((isPast ? -1 : 1) * (Number(amount) || 1), unit as unitOfTime.DurationConstructor);
    return category(date.fromNow(), Number((isPast ? "1" : "3") + instant.format("YYYYMMDDHHmm")));
  }
}
