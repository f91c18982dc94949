import { type Builtins, builtin } from "./definition.ts";

export const NUMBER_FUNCTIONS: Builtins<number> = {
  abs: builtin(0, 0, (number) => Math.abs(number)),
  ceil: builtin(0, 0, (number) => Math.ceil(number)),
  floor: builtin(0, 0, (number) => Math.floor(number)),
  round: builtin(0, 1, (number, args) => {
    const scale = 10 ** args.number(0, 0);
    return Math.round(number * scale) / scale;
  }),
  toFixed: builtin(0, 1, (number, args) => number.toFixed(args.number(0, 0))),
};
