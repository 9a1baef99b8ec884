/** The one shape of error: a `TypeError` with Node's `code` that says what was expected and what came. */
export function codedError(code: string, expected: string, received: unknown): TypeError {
  return Object.assign(new TypeError(`Expected ${expected}, received ${received}`), { code });
}

/** Names the type of the value, or shows it if it is `null`, `0` or the like. */
export function invalidType(expected: string, value: unknown): TypeError {
  return codedError("ERR_INVALID_ARG_TYPE", expected, value && typeof value);
}

export function invalidValue(expected: string, value: unknown): TypeError {
  return codedError("ERR_INVALID_ARG_VALUE", expected, `"${String(value)}"`);
}

export function assertString(value: unknown): asserts value is string {
  if (typeof value !== "string") throw invalidType("a string", value);
}

export function assertObject(value: unknown, expected: string): asserts value is object {
  if (typeof value !== "object" || !value || Array.isArray(value)) throw invalidType(expected, value);
}
