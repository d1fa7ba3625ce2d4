// A table of forces: its file, its elements and its signs.

import { button, element, group, redraw } from "./controls.js";
import { asList, changes, get, set, shown, work } from "./member.js";

const LISTED = 120;
const choose = () => changes.dispatchEvent(new Event("choose table"));

export function exportPanel(field, path, fieldsOf) {
  const name = shown(get([...path, "file"]));
  const title = { ...field, label: "Forces from an analysis program", help: "" };
  const picker = button(name ? "Choose another…" : "Choose an export…", choose, { id: "choose-table" });
  if (!name) {
    const invitation = element("div", { className: "drop" }, "In place of typed loads, drop a CSV, text or XLSX export here. ", picker);
    return group(title, path, invitation);
  }
  const remove = () => {
    work.table = work.survey = null;
    set(["forces_load_height"], undefined);
    set(path, undefined);
    redraw();
  };
  const layout = work.survey && (work.survey.layout ? `, in the ${work.survey.layout} layout` : ", in no known layout");
  const about = element("p", { "data-place": "forces.file" }, element("b", {}, name), layout, " ", picker, " ", button("Remove", remove));
  const others = field.fields.filter(({ key }) => key !== "file" && key !== "elements").map(withAdvice);
  const known = work.survey?.elements.length;
  const elements = field.fields.find(({ key }) => key === "elements");
  const picked = known ? elementPicker(elements, [...path, "elements"]) : fieldsOf([{ ...elements, rare: true }], path, "elements");
  return group(title, path, about, picked, fieldsOf(others, path));
}

// The usual sign is only ever said. It is for the user to choose it.
function withAdvice(field) {
  const survey = work.survey;
  if (!survey) return field;
  if (field.key.endsWith("_positive") && survey[field.key]) {
    return { ...field, help: `${field.help} In ${survey.layout} it is usually ${survey[field.key]}.` };
  }
  if (field.key === "columns") {
    return { ...field, rare: Boolean(survey.layout), help: `${field.help} Found: ${survey.headings.join(", ")}.` };
  }
  if (field.key === "loads") return { ...field, help: `${field.help} Found: ${survey.loads.slice(0, 40).join("; ")}.` };
  return field.key === "element_lengths" ? { ...field, rare: !survey.needs_lengths } : field;
}

function elementPicker(field, path) {
  const labels = new Map(work.survey.elements);
  const chosen = asList(get(path)).map(shown);
  const isTurned = (label) => label.startsWith("-") && !labels.has(label);
  const plain = (label) => (isTurned(label) ? label.slice(1) : label);
  const change = (list, focus) => (set(path, list.length ? list : undefined), redraw(focus ?? [...path, "find"]));
  const chips = chosen.map((label, number) => {
    const turn = () => change(chosen.with(number, isTurned(label) ? plain(label) : `-${label}`), [...path, number]);
    const direction = isTurned(label) ? "drawn from right to left" : "drawn from left to right";
    const turner = button(`${plain(label)} ${isTurned(label) ? "←" : "→"}`, turn, {
      id: `field-forces.elements[${number + 1}]`,
      title: `${direction}; press to turn it round`,
      "aria-label": `${plain(label)}, ${direction}; turn it round`,
    });
    const remove = button("×", () => change(chosen.toSpliced(number, 1)), { "aria-label": `Take out ${plain(label)}` });
    return element("span", { className: "chip" }, turner, remove);
  });
  const offered = element("div", { className: "offered" });
  const offer = (search) => {
    const free = [...labels].filter(([label]) => label.toLowerCase().includes(search.toLowerCase()) && !chosen.map(plain).includes(label));
    const add = ([label, length]) => button(length ? `${label} · ${length}` : label, () => change([...chosen, label]), { "aria-label": `Add ${label}` });
    offered.replaceChildren(...free.slice(0, LISTED).map(add), free.length > LISTED ? `and ${free.length - LISTED} more` : "");
  };
  offer("");
  const find = element("input", { id: "field-forces.elements.find", placeholder: "Find an element", "aria-label": "Find an element", oninput: (event) => offer(event.target.value) });
  const help = "Press them in order from left to right. Press an arrow if that element was drawn the other way.";
  return group({ ...field, help }, path, element("div", { className: "chosen" }, ...chips), find, offered);
}
