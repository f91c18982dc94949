import { usageError } from "./errors.ts";
import { didYouMean } from "./suggest.ts";

export function requireOneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined)
    throw usageError(`${flag} cannot be "${value}".${didYouMean(value, choices)}\nIt takes ${choices.join(", ")}.`);
  return choice;
}
