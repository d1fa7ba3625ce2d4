// Puts each of the command line's messages beside the field that it names.

import { button, element, redraw } from "./controls.js";
import { get, set } from "./member.js";

export function showProblems(form, list, problems) {
  for (const old of form.querySelectorAll(".problem")) old.remove();
  for (const input of form.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
  }
  // Where a field and its group have one place, the field comes later and takes it.
  const parts = new Map([...form.querySelectorAll("[data-place]")].map((part) => [part.dataset.place, part]));
  const items = problems.map((problem, number) => {
    const [, place = "", message = problem] = problem.match(/^(\w[^:]*): (.*)$/s) ?? [];
    const part = nearest(parts, place);
    if (part) attach(part, part.dataset.place === place ? message : problem, `problem-${number}`);
    const item = element("li", {}, part ? button(problem, () => reveal(part), { className: "link" }) : problem);
    if (message.startsWith("unknown key")) item.append(" ", remover(place));
    return item;
  });
  list.hidden = !problems.length;
  list.replaceChildren(element("b", {}, "No verdict yet"), element("ul", {}, ...items));
}

function nearest(parts, place) {
  if (!place) return undefined;
  const within = [...parts.keys()].find((other) => other.startsWith(`${place}.`));
  const parent = place.replace(/(^|\.)[^.[]*$|\[\d+\]$/, "");
  return parts.get(place) ?? parts.get(within) ?? (parent === place ? undefined : nearest(parts, parent));
}

function attach(part, text, id) {
  const note = element("p", { className: text.includes("missing") ? "problem missing" : "problem", id }, text);
  if (part.matches("input, select")) {
    part.setAttribute("aria-invalid", "true");
    part.setAttribute("aria-errormessage", id);
  }
  const row = part.closest("tbody tr");
  if (row) {
    const column = part.matches("input, select") ? row.closest("table").querySelectorAll("th")[part.parentNode.cellIndex] : null;
    note.prepend(`Row ${row.sectionRowIndex + 1}${column ? `, ${column.firstChild.textContent}` : ""}: `);
    row.closest("table").after(note);
  } else {
    (part.closest(".field") ?? part.closest("fieldset") ?? part).append(note);
  }
}

function reveal(part) {
  for (let fold = part.closest("details"); fold; fold = fold.parentNode.closest("details")) fold.open = true;
  (part.matches("input, select") ? part : part.querySelector("input, select, button"))?.focus();
}

// A key that the form does not know has no field to clear.
function remover(place) {
  const path = [...place.matchAll(/\[(\d+)\]|[^.[]+/g)].map(([key, index]) => (index ? index - 1 : key));
  return get(path) === undefined ? "" : button("Remove it", () => (set(path, undefined), redraw()));
}
