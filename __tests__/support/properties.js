import fc from "fast-check";

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

/** Checks a property on seeded, repeatable cases. Under `npm run fuzz`, it draws random cases until the time is up. */
export function holdsFor(arbitrary, check, numRuns = 100) {
  const settings = seconds ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { seed: 2026, numRuns };
  return fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    settings,
  );
}

export const joined = (part, separator, maxLength) =>
  fc.array(part, { minLength: 1, maxLength, size: "max" }).map((parts) => parts.join(separator));
