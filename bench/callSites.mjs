const siteOf = ({ name, args }) => `lib.${name}(${args.map((_, at) => `args[${at}]`)})`;

/**
 * Turns recorded calls into rows of `{ site, args }` and an expression that makes the call of one row. It has
 * one call site for each function and number of arguments, as a program has.
 */
export function replayOf(calls) {
  const sites = [...new Set(calls.map(siteOf))];
  const rows = calls.map((call) => ({ site: sites.indexOf(siteOf(call)), args: call.args }));
  return { rows, call: `${sites.map((site, index) => `site === ${index} ? ${site} : `).join("")}undefined` };
}
