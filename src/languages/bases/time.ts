import { type CalendarDate, DAY_MS, dateAt, localIso } from "../../core/facts/dates.ts";
import { moment } from "../../core/facts/moment.ts";

export class DateValue {
  constructor(readonly date: CalendarDate) {}

  static at(time: number): DateValue {
    return new DateValue(dateAt(time));
  }

  get time(): number {
    return this.date.time;
  }

  withoutTime(): DateValue {
    return new DateValue({ time: new Date(this.time).setHours(0, 0, 0, 0), day: this.date.day, hasTime: false });
  }

  /**
   * Adds a duration. Months and days are calendar units, so `+ "1d"` keeps the clock time across a daylight saving
   * change.
   */
  plus({ parts }: Duration): DateValue | undefined {
    const days = Math.trunc(parts.days);
    const milliseconds = parts.milliseconds + (parts.days - days) * DAY_MS;
    const time = moment()(this.time).add({ months: parts.months, days, milliseconds }).valueOf();
    if (Number.isNaN(time)) return undefined;
    return new DateValue({ ...dateAt(time), hasTime: this.date.hasTime || milliseconds !== 0 });
  }

  format(pattern: string): string {
    return moment()(this.time).format(pattern);
  }

  relativeTo(now: number): string {
    return moment()(this.time).from(now);
  }

  toString(): string {
    return localIso(this.date);
  }
}

type Parts = Record<"months" | "days" | "milliseconds", number>;

const UNITS: [RegExp, keyof Parts, number][] = [
  [/^(?:y|years?)$/i, "months", 12],
  [/^(?:M|[mM]onths?)$/, "months", 1],
  [/^(?:w|weeks?)$/i, "days", 7],
  [/^(?:d|days?)$/i, "days", 1],
  [/^(?:h|hours?)$/i, "milliseconds", 3_600_000],
  [/^(?:m|[mM]inutes?)$/, "milliseconds", 60_000],
  [/^(?:s|seconds?)$/i, "milliseconds", 1000],
  [/^(?:ms|milliseconds?)$/i, "milliseconds", 1],
];

export const DURATION_FIELDS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
] as const;

export class Duration {
  constructor(readonly parts: Parts) {}

  static of(milliseconds: number): Duration {
    return new Duration({ months: 0, days: 0, milliseconds });
  }

  /** Parses a duration such as `1d`, `2 weeks` or `1h 30m`. */
  static parse(text: string): Duration | undefined {
    const parts: Parts = { months: 0, days: 0, milliseconds: 0 };
    let length = 0;
    for (const [whole, amount, name = ""] of text.matchAll(/\s*([-+]?\d+(?:\.\d+)?)\s*([a-z]+)\s*/giy)) {
      const unit = UNITS.find(([pattern]) => pattern.test(name));
      if (!unit) return undefined;
      parts[unit[1]] += Number(amount) * unit[2];
      length += whole.length;
    }
    return length > 0 && length === text.length ? new Duration(parts) : undefined;
  }

  as(unit: (typeof DURATION_FIELDS)[number]): number {
    return moment().duration(this.parts).as(unit);
  }

  times(factor: number): Duration {
    const { months, days, milliseconds } = this.parts;
    return new Duration({ months: months * factor, days: days * factor, milliseconds: milliseconds * factor });
  }

  plus({ parts }: Duration): Duration {
    const { months, days, milliseconds } = this.parts;
    return new Duration({
      months: months + parts.months,
      days: days + parts.days,
      milliseconds: milliseconds + parts.milliseconds,
    });
  }

  toString(): string {
    return moment().duration(this.parts).humanize();
  }
}
