// The methods that Obsidian adds to built-in JavaScript types, such as `Array.prototype.first`. Scripts rely on them.

export const OBSIDIAN_METHODS: [owner: object, methods: object][] = [
  [String.prototype, { contains: String.prototype.includes }],
  [String, { isString: (value: unknown) => typeof value === "string" }],
  [Number, { isNumber: (value: unknown) => typeof value === "number" }],
  [Object, { isEmpty: (value: object) => Object.keys(value).length === 0 }],
  [
    Math,
    {
      clamp: (value: number, least: number, most: number) => Math.min(Math.max(value, least), most),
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
        for (let place = this.length - 1; place >= 0; place--) if (this[place] === unwanted) this.splice(place, 1);
      },
      shuffle(this: unknown[]) {
        for (let place = this.length - 1; place > 0; place--) {
          const other = Math.floor(Math.random() * (place + 1));
          [this[place], this[other]] = [this[other], this[place]];
        }
        return this;
      },
    },
  ],
];
