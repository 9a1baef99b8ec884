import { inspect } from "node:util";
import { expect, test } from "vitest";

class Thrown {
  constructor(readonly code) {}
}

export const throws = (code) => new Thrown(code);
export const BAD_TYPE = throws("ERR_INVALID_ARG_TYPE");
export const BAD_VALUE = throws("ERR_INVALID_ARG_VALUE");

/** What a call returns, or the code of what it throws. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof TypeError) || !error.code) throw error;
    return throws(error.code);
  }
}

/** One test a row, named after its call. A row is the arguments, then the expected result. */
export function table(fn, rows) {
  for (const row of rows) {
    const args = row.slice(0, -1);
    test(`${fn.name}(${args.map((arg) => inspect(arg, { breakLength: Infinity, maxStringLength: 80 })).join(", ")})`, () => {
      expect(outcome(() => fn(...args))).toEqual(row.at(-1));
    });
  }
}
