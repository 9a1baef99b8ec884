/** Creates every error: a `TypeError` with a `code`, whose message says what was expected and what was received. */
export function codedError(code: string, expected: string, received: unknown): TypeError {
  return Object.assign(new TypeError(`Expected ${expected}, received ${received}`), { code });
}

/** The message shows the type of the value, or the value itself if it is falsy, such as `null` or `0`. */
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
