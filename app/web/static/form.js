// Builds the form from the server's description of the member file.

import { button, element, fold, following, group, labelled, redraw, tick } from "./controls.js";
import { exportPanel } from "./export.js";
import { asList, get, isEmpty, loadNames, placeOf, removeAt, set, shown, work } from "./member.js";
import { rows } from "./rows.js";

const PLATES = ["web_depth", "web", "top_flange", "bottom_flange"];
const WIDGETS = {
  rows,
  list: rows,
  table: (field, path) => group(field, path, fieldsOf(field.fields, path)),
  export: (field, path) => exportPanel(field, path, fieldsOf),
  cards,
  optional,
  paths,
  factors,
  loads,
};

export function build(sections) {
  return sections.map(({ title, folded, fields }) => {
    const isFilled = fields.some((field) => !isEmpty(get(field.path)));
    const section = fold(title, element("h2", {}, title), !folded || isFilled, fieldsOf(fields, [], title));
    section.classList.add("section");
    return section;
  });
}

function fieldsOf(fields, base, name = "") {
  const pathOf = (field) => field.path ?? [...base, field.key];
  const parts = (chosen) => element("div", { className: "fields" }, ...chosen.map((field) => part(field, pathOf(field))));
  const rare = fields.filter((field) => field.rare);
  const isFilled = rare.some((field) => get(pathOf(field)) !== undefined);
  const more = rare.length > 0 && fold(`${placeOf(base)} ${name} more`, "More", isFilled, parts(rare));
  return element("div", {}, parts(fields.filter((field) => !field.rare)), more);
}

function part(field, path) {
  const make = () => (WIDGETS[field.kind] ?? labelled)(field, path);
  const isNeeded = needed(path);
  return isNeeded ? following(() => isNeeded() || get(path) !== undefined, () => [(isNeeded() || get(path) !== undefined) && make()]) : make();
}

// Some keys make others pointless. One that has a value is always shown.
function needed(path) {
  const place = placeOf(path);
  if (path[0] === "member" && PLATES.includes(path[1]) && path.length === 2) return () => !get(["member", "shape"]);
  if (place === "forces_load_height") return () => Boolean(work.document.forces);
  if (place === "load") return () => !work.document.forces;
}

function cards(field, path) {
  const all = asList(get(path));
  const kind = field.label.toLowerCase();
  // The first load stands ready; a blank card is in no file until something is typed in it.
  const count = all.length || (placeOf(path) === "load" ? 1 : 0);
  const card = (number) => {
    const remove = button("Remove", () => (removeAt(path, number), redraw()), { className: "link corner", "aria-label": `Remove ${kind} ${number + 1}` });
    const made = group({ label: `${field.label} ${number + 1}` }, [...path, number], remove, fieldsOf(field.fields, [...path, number]));
    made.classList.add("card");
    return made;
  };
  const add = () => {
    const now = asList(get(path));
    set(path, [...now, {}]);
    redraw([...path, now.length, field.fields[0].key]);
  };
  const each = Array.from({ length: count }, (_, number) => card(number));
  const adder = element("p", {}, button(`Add a ${kind}`, add), " ", element("small", {}, field.help));
  return element("div", { className: "cards", "data-place": placeOf(path) }, ...each, adder);
}

function optional(field, path) {
  const name = field.label.toLowerCase();
  if (get(path) === undefined) {
    const lists = field.fields.filter((each) => each.required && each.kind === "loads").map(({ key }) => [key, []]);
    const add = () => (set(path, Object.fromEntries(lists)), redraw([...path, field.fields[0].key]));
    return element("p", {}, button(`Add a ${name}`, add), " ", element("small", {}, field.help));
  }
  const remove = button("Remove", () => (set(path, undefined), redraw()), { className: "link corner", "aria-label": `Remove the ${name}` });
  const made = group(field, path, remove, fieldsOf(field.fields, path));
  made.classList.add("card");
  return made;
}

function paths(field, path) {
  const chosen = () => (get(path) === undefined ? field.default : asList(get(path)));
  const strange = chosen().filter((name) => !field.choices.some(([known]) => known === name)).map((name) => [name, shown(name)]);
  const choices = [...field.choices, ...strange];
  const lead = (event) => {
    const [name] = choices[event.target.selectedIndex];
    set(path, [name, ...chosen().slice(1).filter((other) => other !== name)]);
  };
  const options = choices.map(([name, title]) => element("option", { selected: name === chosen()[0], disabled: name === "all" }, title));
  const first = labelled({ label: "Verdict by", kind: "choice" }, [...path, 0], element("select", { id: "field-check.paths[1]", onchange: lead }, ...options));
  const compare = ([name, title]) =>
    tick(title, chosen().includes(name), (isOn) => set(path, isOn ? [...chosen(), name] : chosen().filter((other) => other !== name)));
  const others = following(() => chosen()[0], () => choices.filter(([name]) => name !== chosen()[0]).map(compare));
  return group({ ...field, help: "" }, path, first, element("p", {}, "Compare with"), element("div", { className: "ticks" }, others));
}

// These two list the loads, and any name in the file that is no load's, so that it can be taken out.
function factors(field, path) {
  const names = () => [...new Set([...loadNames(), ...Object.keys(get(path) ?? {})])];
  const factor = (name) => labelled({ label: name, kind: "number" }, [...path, name]);
  return group({ ...field, help: "" }, path, element("div", { className: "fields narrow" }, following(loadNames, () => names().map(factor))));
}

function loads(field, path) {
  const chosen = () => asList(get(path)).map(shown);
  const toggle = (name) => (isOn) => {
    const names = isOn ? [...chosen(), name] : chosen().filter((other) => other !== name);
    set(path, names.length || field.required ? names : undefined);
  };
  const ticks = () => [...new Set([...loadNames(), ...chosen()])].map((name) => tick(name, chosen().includes(name), toggle(name)));
  return group(field, path, element("div", { className: "ticks" }, following(loadNames, ticks)));
}
