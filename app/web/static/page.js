// Joins the form, the check and the files.

import { element, unfolded } from "./controls.js";
import { build } from "./form.js";
import { changes, get, set, shown, work } from "./member.js";
import { showProblems } from "./problems.js";
import { addTable, ask, fetched, sent } from "./server.js";
import { keep, kept } from "./storage.js";

const byId = (id) => document.getElementById(id);
const [form, result, status, notice] = ["form", "result", "status", "notice"].map(byId);
const downloads = document.querySelectorAll("[data-download]");
const start = await (await fetched("/start")).json();
// Work on a file that has since changed on disk is not offered in its place.
const key = `haunch ${await digestOf(JSON.stringify(start.file))}`;
let edits = 0;
let isChecking = false;
let isKept = true;
let surveyed = "";

async function digestOf(text) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))).slice(0, 8).join(".");
}

function say(text) {
  notice.textContent = text;
  notice.hidden = !text;
}

// Runs what the user asked for, and says why if it cannot be done.
const attempt = (action) => async (event) => {
  say("");
  await action(event).catch((error) => say(error.message));
};

// The check

function setStatus(state, text) {
  result.dataset.state = status.className = state;
  result.setAttribute("aria-busy", state === "stale");
  status.textContent = text;
  for (const each of downloads) each.disabled = ["stale", "none"].includes(state);
}

function refresh() {
  for (const part of form.querySelectorAll(".follows")) part.refresh();
}

function edited() {
  edits += 1;
  isKept = keep(key);
  setStatus("stale", "Checking…");
  refresh();
  if (!isChecking) queueMicrotask(check);
  isChecking = true;
}

// One request at a time. A reply is shown only if nothing has been typed since it was asked for.
async function check() {
  let asked, reply;
  while (asked !== edits) {
    asked = edits;
    try {
      await survey();
      reply = await (await ask("/check")).json();
    } catch (error) {
      reply = { problems: [error.message], html: "" };
    }
  }
  isChecking = false;
  if (reply.loads?.length) work.tableLoads = reply.loads;
  refresh();
  byId("summary").innerHTML = reply.html;
  showProblems(form, byId("problems"), reply.problems);
  const verdict = result.querySelector(".verdict");
  if (!verdict) return setStatus("none", "No verdict yet");
  const words = [...verdict.querySelectorAll(".word, .ratio")].map((part) => part.textContent);
  setStatus(verdict.classList[1], [...words, ...(verdict.dataset.qualified ? ["with warnings"] : [])].join(" · "));
}

async function survey() {
  const asked = { name: get(["forces", "file"]), columns: get(["forces", "columns"]), sheet: get(["forces", "sheet"]) };
  const question = JSON.stringify([work.table, work.document.units, asked]);
  if (!work.table || !asked.name || question === surveyed) return;
  // If the table cannot be read, the check says why.
  work.survey = await ask("/survey", asked).then((response) => response.json(), () => null);
  surveyed = question;
  draw();
}

// The form

function draw(place) {
  const active = document.activeElement;
  const cursor = active.selectionStart;
  form.replaceChildren(...build(start.form));
  const target = byId(place ? `field-${place}` : active.id);
  if (target && form.contains(target)) target.focus();
  if (target && !place && typeof cursor === "number") target.setSelectionRange(cursor, cursor);
}

function take(opened) {
  Object.assign(work, { table: null, survey: null, tableLoads: [], unsaved: false }, opened);
  surveyed = "";
  unfolded.clear();
  draw();
  edited();
}

const mayDiscard = () => !work.unsaved || confirm("Discard the changes that have not been saved?");

// Files

async function openMember(blob, name, tableBeside) {
  const opened = await sent(`/open?name=${encodeURIComponent(name)}`, blob);
  const forces = opened.document.forces;
  const table = forces && (await tableBeside(baseName(forces.file ?? forces)));
  take({ ...opened, table: table ? await addTable(table) : null });
}

const baseName = (name) => shown(name).split(/[\\/]/).at(-1);

async function takeFiles(files) {
  const member = files.find((file) => /\.(toml|json)$/i.test(file.name));
  if (member) {
    if (mayDiscard()) await openMember(member, member.name, (name) => files.find((file) => file.name === name));
    return;
  }
  const [file] = files;
  if (!file || (work.document.load && !confirm(`Replace the typed loads with the forces in ${file.name}?`))) return;
  work.table = await addTable(file);
  work.survey = null;
  set(["load"], undefined);
  // Another table's elements and signs say nothing of this one's.
  set(["forces"], baseName(get(["forces", "file"])) === file.name ? work.document.forces : { file: file.name });
  draw();
}

async function startFrom() {
  const chosen = byId("library").value;
  if (!mayDiscard()) return;
  if (!chosen) return take({ name: "member.toml", document: {}, text: "" });
  const [group, name] = chosen.split("/");
  const blobOf = async (each) => (await fetched(`/library/${group}/${encodeURIComponent(each)}`)).blob();
  await openMember(await blobOf(name), name, blobOf);
}

async function download(kind) {
  const asked = edits;
  const blob = await (await ask(`/download/${kind}`, { text: work.text, brief: byId("brief").checked })).blob();
  if (asked !== edits) throw new Error("The member changed while that file was being made, so it was not saved. Ask again.");
  const link = element("a", { href: URL.createObjectURL(blob), download: `${work.name.replace(/\.[^.]*$/, "")}.${kind}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function save() {
  await download("toml");
  work.unsaved = false;
  keep(key);
  const table = get(["forces", "file"]);
  if (table) say(`The member file names ${table}. Keep the two together, and open them together.`);
}

changes.addEventListener("edit", edited);
changes.addEventListener("redraw", (event) => (draw(event.detail), edited()));
changes.addEventListener("choose table", () => byId("files").click());
form.onsubmit = (event) => event.preventDefault();
byId("start").onclick = attempt(startFrom);
byId("open").onclick = () => byId("files").click();
byId("save").onclick = attempt(save);
byId("files").onchange = attempt(async ({ target }) => takeFiles([...target.files]).finally(() => (target.value = "")));
for (const each of downloads) {
  each.onclick = attempt(async () => {
    each.classList.add("busy");
    await download(each.dataset.download).finally(() => each.classList.remove("busy"));
  });
}
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  attempt(() => takeFiles([...event.dataTransfer.files]))();
});
addEventListener("beforeunload", (event) => !isKept && work.unsaved && event.preventDefault());

await attempt(async () => {
  const earlier = kept(key);
  const table = start.has_table ? await addTable(await (await fetched("/start/table")).blob()) : null;
  // A table named on the command line is taken as it is on disk now, unless another has been chosen since.
  const isSameTable = earlier && JSON.stringify(earlier.first_table) === JSON.stringify(earlier.table);
  take({ name: "member.toml", document: {}, text: "", ...start.file, table, ...earlier, ...(isSameTable && { table }), first_table: table });
})();
