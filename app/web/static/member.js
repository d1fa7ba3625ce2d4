// The member as plain data, as it would stand in a file. A field changes its own key and nothing else.

export const work = { name: "member.toml", document: {}, text: "", table: null, unsaved: false };
export const changes = new EventTarget();

const isTable = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
export const isEmpty = (value) =>
  value === undefined || value === null || value === "" || (typeof value === "object" && !Object.keys(value).length);

// A file may give one table, or one name, where a list could stand; and a file's name for the [forces] table.
export const asList = (value) => (Array.isArray(value) ? value : isEmpty(value) ? [] : [value]);
const asTable = (value, key) => (isTable(value) ? value : key === "forces" && value ? { file: value } : {});

export function get(path) {
  let value = work.document;
  path.forEach((key, depth) => {
    const holder = typeof key === "number" ? asList(value) : asTable(value, path[depth - 1]);
    value = Object.hasOwn(holder, key) ? holder[key] : undefined;
  });
  return value;
}

function withValue(holder, [key, ...rest], value, parentKey) {
  if (key === undefined) return value;
  if (typeof key === "number") {
    const rows = [...asList(holder)];
    const blank = rest.length ? {} : "";
    while (rows.length < key) rows.push(blank);
    rows[key] = withValue(rows[key], rest, value) ?? blank;
    while (rows.length && isEmpty(rows.at(-1))) rows.pop();
    return rows.length ? rows : undefined;
  }
  const table = { ...asTable(holder, parentKey) };
  const inner = withValue(Object.hasOwn(table, key) ? table[key] : undefined, rest, value, key);
  if (inner === undefined) delete table[key];
  else Object.defineProperty(table, key, { value: inner, enumerable: true, writable: true, configurable: true });
  return isEmpty(table) ? undefined : table;
}

// Undefined takes the key out, and with it any table or last row that is left empty.
export function set(path, value) {
  work.document = withValue(work.document, path, value) ?? {};
  work.unsaved = true;
  changes.dispatchEvent(new Event("edit"));
}

export function removeAt(path, index) {
  const rows = asList(get(path)).filter((_, number) => number !== index);
  set(path, rows.length ? rows : undefined);
}

// As the command line names it: member.top_flange[2].t
export const placeOf = (path) =>
  path.map((key) => (typeof key === "number" ? `[${key + 1}]` : `.${key}`)).join("").slice(1);

// A plain number is saved as one. All else is text, which Haunch reads as it reads a file.
export function typed(text, isNumber) {
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  if (!isNumber) return trimmed;
  if (/^(true|false)$/.test(trimmed)) return trimmed === "true";
  return /^-?\d{1,12}(\.\d+)?$/.test(trimmed) ? Number(trimmed) : trimmed;
}

export const shown = (value) => (value === undefined || value === null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value));

export function loadNames() {
  const own = asList(work.document.load).map((load, number) => shown(load?.name) || `load ${number + 1}`);
  return [...new Set([...own, ...(work.document.forces ? (work.tableLoads ?? []) : [])])];
}
