// A list as a small spreadsheet. It always has one blank row to type in, and takes rows pasted from Excel.

import { button, control, element, group, labelOf, redraw, unfolded } from "./controls.js";
import { asList, get, isEmpty, placeOf, removeAt, set, typed } from "./member.js";

export function rows(field, path) {
  const value = get(path);
  const place = placeOf(path);
  if (field.or_one_value && typeof value !== "object" && !unfolded.has(`${place} varies`)) return oneValue(field, path);
  const all = field.fields ?? [{ ...field, kind: field.numbers ? "number" : "text", label: "", key: null }];
  const isUsed = (column) => asList(value).some((row) => row?.[column.key] !== undefined);
  const columns = all.filter((column) => !column.rare || unfolded.has(place) || isUsed(column));
  const cell = (row, column) => (column.key ? [...path, row, column.key] : [...path, row]);
  const body = element("tbody");

  function addRow() {
    const number = body.children.length;
    const inputs = columns.map((column) => control(column, cell(number, column), `${field.label} ${number + 1} ${column.label}`));
    const remove = button("×", () => (removeAt(path, number), redraw(cell(number, columns[0]))), {
      className: "remove",
      "aria-label": `Remove row ${number + 1} of ${field.label}`,
    });
    const row = element("tr", { "data-place": placeOf([...path, number]) });
    row.append(...[...inputs, remove].map((input) => element("td", {}, input)));
    row.oninput = () => row === body.lastChild && addRow();
    inputs.forEach((input, first) => (input.onpaste = (event) => paste(event, number, first)));
    body.append(row);
  }

  function paste(event, top, first) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r\n|\r|\n/).filter((line) => line.trim()).map((line) => line.split("\t").map(unquoted));
    const targets = columns.slice(first);
    if (lines.some((cells) => cells.slice(targets.length).some(Boolean))) {
      return refuse(`Nothing was pasted: there are more columns than the ${targets.length} from this cell on.`);
    }
    if (field.fields && lines[0].every((text) => /^[^\d+\-−.]/.test(text))) {
      return refuse("Nothing was pasted: leave out the row of headings, and see that the units are the form's.");
    }
    lines.forEach((cells, row) => cells.slice(0, targets.length).forEach((text, column) => {
      set(cell(top + row, targets[column]), pasted(text, targets[column]));
    }));
    redraw(cell(top, targets[0]));
  }

  const refuse = (text) => (refusal.textContent = text);
  const refusal = element("p", { className: "refusal", role: "alert" });
  for (let count = asList(value).length; count >= 0; count--) addRow();
  const heads = columns.map((column) => element("th", { title: column.help }, ...labelOf(column)));
  const head = field.fields && element("thead", {}, element("tr", {}, ...heads, element("td")));
  const more = columns.length < all.length && button("More columns", () => (unfolded.add(place), redraw(cell(0, columns[0]))), { className: "link" });
  const table = element("table", { className: "rows", oninput: () => refuse("") }, head, body);
  return group(field, path, table, refusal, more);
}

function oneValue(field, path) {
  const [position, amount] = field.fields;
  const input = control({ ...amount, help: field.help }, path, field.label);
  const vary = () => {
    const value = get(path);
    const ends = [0, get(["member", "length"])];
    unfolded.add(`${placeOf(path)} varies`);
    set(path, ends.map((at) => ({ [position.key]: at, ...(isEmpty(value) ? {} : { [amount.key]: value }) })));
    redraw([...path, 0, amount.key]);
  };
  // Rows pasted here are meant for the table that this one value stands for.
  input.onpaste = (event) => {
    if (!event.clipboardData.getData("text/plain").trim().includes("\t")) return;
    event.preventDefault();
    unfolded.add(`${placeOf(path)} varies`);
    set(path, undefined);
    redraw([...path, 0, position.key]);
    document.activeElement.onpaste(event);
  };
  const more = button("Vary along the member", vary, { className: "link", "aria-label": `Vary ${field.label} along the member` });
  return group(field, path, element("div", { className: "one" }, input, labelOf(amount)[1], more));
}

// A spreadsheet puts a cell in quotes if it holds one, as 21'-8" does.
const unquoted = (text) => (/^".*"$/.test(text.trim()) ? text.trim().slice(1, -1).replaceAll('""', '"') : text.trim());

function pasted(text, column) {
  if (column.kind === "flag" && /^(true|yes|x|1)$/i.test(text)) return true;
  if (column.kind === "flag" && /^(false|no|0)$/i.test(text)) return undefined;
  return typed(text, column.kind === "number");
}
