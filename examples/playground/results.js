// The list of calls and their results.
import { withInputs } from "./calls.js";
import { element } from "./dom.js";
import { FLAVORS, run } from "./flavors.js";

function printed(value) {
  if (Array.isArray(value)) return `[${value.map(printed).join(", ")}]`;
  return typeof value === "string" ? `"${value}"` : String(value);
}

function textOf({ value, error }) {
  return error ? `Throws ${error.code}: ${error.message}` : printed(value);
}

function heading({ name, args, about }) {
  const argumentList = args.map((arg) => arg.code ?? arg).join(", ");
  const code = element("code", {}, element("b", {}, name), `(${argumentList})`);
  return element("dt", {}, code, element("small", {}, about));
}

function result(outcome) {
  return element(outcome.error ? "span" : "code", { className: outcome.error ? "thrown" : "value" }, textOf(outcome));
}

/** One line for each different result, with the flavors that return it. The chosen flavor comes first. */
function comparison(outcomes, chosen) {
  const texts = new Set(outcomes.map(textOf));
  return [...texts].map((text) => {
    const equal = outcomes.filter((outcome) => textOf(outcome) === text);
    const names = texts.size === 1 ? ["all flavors"] : equal.map(({ flavor }) => flavor);
    const tags = names.map((name) => element("li", {}, name === chosen ? element("mark", {}, name) : name));
    return element("dd", {}, element("ul", { className: "flavors" }, ...tags), result(equal[0]));
  });
}

export async function resultRows({ calls, inputs, flavor, compare }) {
  const flavors = compare ? [flavor, ...Object.keys(FLAVORS).filter((name) => name !== flavor)] : [flavor];
  const requests = calls.map((call) => withInputs(call, inputs));
  const byFlavor = await Promise.all(flavors.map((name) => run(name, requests)));
  return calls.map((call, row) => {
    const outcomes = flavors.map((name, column) => ({ flavor: name, ...byFlavor[column][row] }));
    const lines = compare ? comparison(outcomes, flavor) : [element("dd", {}, result(outcomes[0]))];
    return element("div", { id: call.name }, heading(call), ...lines);
  });
}
