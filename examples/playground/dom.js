export function byId(id) {
  return document.getElementById(id);
}

/** A child that is a string becomes text, never markup. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function textField(id, ...label) {
  const input = element("input", { id, spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  return element("label", {}, element("span", {}, ...label), input);
}
