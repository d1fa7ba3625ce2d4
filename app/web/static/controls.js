// The smallest parts of the form. Text only ever enters the page as text.

import { changes, get, placeOf, set, shown, typed, work } from "./member.js";

export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "list") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.filter((child) => child !== null && child !== undefined && child !== false));
  return made;
}

export const button = (text, onclick, more = {}) => element("button", { type: "button", onclick, ...more }, text);

// Builds the form again, and puts the cursor in the field at this place.
export const redraw = (focus) => changes.dispatchEvent(new CustomEvent("redraw", { detail: focus && placeOf(focus) }));

// A part that is built again whenever what it depends on changes.
export function following(dependsOn, build) {
  const part = element("div", { className: "follows" });
  let last;
  part.refresh = () => {
    const now = JSON.stringify([dependsOn()]);
    if (now !== last) part.replaceChildren(...build().filter(Boolean));
    last = now;
  };
  part.refresh();
  return part;
}

export function labelOf(field) {
  const unit = () => field.unit?.[work.document.units] ?? "";
  const follower = following(unit, () => [unit() && element("span", { className: "unit" }, `(${unit()})`)]);
  return [field.label, follower];
}

export function control(field, path, name) {
  const value = get(path);
  const common = { id: `field-${placeOf(path)}`, "data-place": placeOf(path), title: field.help ?? "" };
  if (name) common["aria-label"] = name;
  if (field.kind === "flag") {
    const onchange = (event) => set(path, event.target.checked || undefined);
    return element("input", { ...common, type: "checkbox", checked: value === true, onchange });
  }
  if (field.kind === "choice") return chooser(field, path, common);
  const oninput = (event) => set(path, typed(event.target.value, field.kind === "number"));
  const placeholder = field.default ? shown(field.default) : "";
  return element("input", { ...common, value: shown(value), placeholder, oninput });
}

function chooser(field, path, common) {
  const value = get(path);
  const usual = field.choices.find(([choice]) => choice === field.default)?.[1];
  // A file may spell a choice in its own way, and is shown as it stands.
  const strange = value !== undefined && !field.choices.some(([choice]) => choice === value);
  const choices = [[undefined, usual ? `(${usual})` : ""], ...field.choices, ...(strange ? [[value, shown(value)]] : [])];
  const onchange = (event) => set(path, choices[event.target.selectedIndex][0]);
  const options = choices.map(([choice, text]) => element("option", { selected: choice === value }, text));
  return element("select", { ...common, onchange }, ...options);
}

export function labelled(field, path, input = control(field, path)) {
  const help = element("small", { id: `help-${placeOf(path)}` }, field.help ?? "");
  input.setAttribute("aria-describedby", help.id);
  const label = element("label", { htmlFor: input.id }, ...labelOf(field));
  return element("div", { className: `field ${field.kind}` }, label, input, help);
}

export function group(field, path, ...children) {
  const legend = element("legend", {}, field.label);
  const help = element("small", {}, field.help ?? "");
  return element("fieldset", { "data-place": placeOf(path) }, legend, help, ...children);
}

// What the user has unfolded stays so when the form is built again.
export const unfolded = new Set();

export function fold(key, title, isOpen, ...children) {
  const details = element("details", { open: isOpen || unfolded.has(key) }, element("summary", {}, title), ...children);
  details.ontoggle = () => (details.open ? unfolded.add(key) : unfolded.delete(key));
  return details;
}

export function tick(text, checked, onchange, id) {
  const box = element("input", { type: "checkbox", checked, id, onchange: (event) => onchange(event.target.checked) });
  return element("label", { className: "tick" }, box, text);
}
