// Builds the controls, and updates the page when one of them changes.
import { ALL_CALLS, FIELDS, GROUPS } from "./calls.js";
import { byId, element, textField } from "./dom.js";
import { FLAVORS, HOSTS } from "./flavors.js";
import { partsOf } from "./parts.js";
import { resultRows } from "./results.js";
import { SAMPLES } from "./samples.js";

const FEATURED = "A few useful ones";
const ALL = "All groups";
const main = document.querySelector("main");
let sample;
let latestUpdate = 0;

function visibleCalls() {
  const group = byId("group").value;
  if (group === FEATURED) return sample.featured.map((name) => ALL_CALLS.find((call) => call.name === name));
  return group === ALL ? ALL_CALLS : GROUPS[group];
}

async function update() {
  const thisUpdate = ++latestUpdate;
  main.setAttribute("aria-busy", true);
  const calls = visibleCalls();
  const inputs = Object.fromEntries(["path", ...Object.keys(FIELDS)].map((id) => [id, byId(id).value]));
  const flavor = byId("flavor").value;
  const compare = byId("compare").checked;
  for (const id in FIELDS) byId(id).parentElement.hidden = !calls.some(({ args }) => args.includes(id));

  const [parts, rows] = await Promise.all([
    partsOf(inputs.path, flavor),
    resultRows({ calls, inputs, flavor, compare }),
  ]);
  // The user typed again while the workers were busy.
  if (thisUpdate !== latestUpdate) return;
  byId("parts").replaceChildren(...parts);
  byId("results").replaceChildren(...rows);
  byId("about").textContent = FLAVORS[flavor].about;
  byId("legend").hidden = !compare;
  byId("setup").hidden = true;
  main.hidden = false;
  main.setAttribute("aria-busy", false);
}

function sampleButton(title) {
  const button = element("button", { type: "button" }, title);
  button.onclick = () => {
    sample = SAMPLES[title];
    for (const [id, value] of Object.entries({ ...sample.inputs, flavor: sample.flavor })) byId(id).value = value;
    for (const other of sampleButtons) other.setAttribute("aria-pressed", other === button);
    update();
  };
  return button;
}

function hostField(host) {
  const label = textField(host.id, host.label);
  const input = label.querySelector("input");
  const problem = element("small", { className: "thrown", role: "status" });
  label.append(problem);
  input.value = host.directory;
  input.oninput = () => {
    const isValid = host.pattern.test(input.value);
    if (isValid) host.directory = input.value;
    input.setAttribute("aria-invalid", !isValid);
    problem.textContent = isValid ? "" : `Enter ${host.hint}. The results still use ${host.directory}`;
  };
  return label;
}

const sampleButtons = Object.keys(SAMPLES).map(sampleButton);
byId("samples").append(...sampleButtons);
byId("flavor").append(...Object.keys(FLAVORS).map((name) => new Option(name)));
byId("group").append(...[FEATURED, ...Object.keys(GROUPS), ALL].map((name) => new Option(name)));
byId("arguments").append(
  ...Object.entries(FIELDS).map(([id, about]) => textField(id, element("code", {}, id), ` ${about}`)),
);
byId("hosts").append(...HOSTS.map(hostField));
main.addEventListener("input", update);
sampleButtons[0].click();
