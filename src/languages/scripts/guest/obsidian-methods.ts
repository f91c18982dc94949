// The methods that Obsidian adds to built-in JavaScript types, such as `Array.prototype.first`. Scripts rely on them.

export const OBSIDIAN_METHODS: [owner: object, methods: object][] = [
  [String.prototype, { contains: String.prototype.includes }],
  [String, { isString: (value: unknown) => typeof value === "string" }],
  [Number, { isNumber: (value: unknown) => typeof value === "number" }],
  [Object, { isEmpty: (value: object) => Object.keys(value).length === 0 }],
  [
    Math,
    {
      clamp: (value: number, min: number, max: number) => Math.min(Math.max(value, min), max),
      square: (value: number) => value * value,
    },
  ],
  [
    Array.prototype,
    {
      contains: Array.prototype.includes,
      first(this: unknown[]) {
        return this[0];
      },
      last(this: unknown[]) {
        return this.at(-1);
      },
      unique(this: unknown[]) {
        return [...new Set(this)];
      },
      remove(this: unknown[], unwanted: unknown) {
        for (let index = this.length - 1; index >= 0; index--) if (this[index] === unwanted) this.splice(index, 1);
      },
      shuffle(this: unknown[]) {
        for (let index = this.length - 1; index > 0; index--) {
          const other = Math.floor(Math.random() * (index + 1));
          [this[index], this[other]] = [this[other], this[index]];
        }
        return this;
      },
    },
  ],
];
