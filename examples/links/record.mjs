// Notes the calls that the example makes, so that the report shows what really ran.
const calls = [];

/** Returns the functions of a module, wrapped so that each call is noted with its result or its error. */
export function recorded(prefix, functions) {
  const wrap =
    (name) =>
    (...args) => {
      const call = { name: `${prefix}.${name}`, args };
      calls.push(call);
      try {
        call.result = functions[name](...args);
        return call.result;
      } catch (error) {
        call.error = error;
        throw error;
      }
    };
  return Object.fromEntries(Object.keys(functions).map((name) => [name, wrap(name)]));
}

/** Returns the calls that were made since this function was last called. */
export function takeCalls() {
  return calls.splice(0);
}
