// Choosing a result hides the steps that it does not rest on. Without this script the page reads whole.
const select = document.querySelector(".chooser select");
const records = [...document.querySelectorAll("details.record")];

function show(id) {
  const behind = new Set(id ? [id] : []);
  for (const each of behind) {
    for (const used of document.getElementById(each).dataset.uses.split(" ")) if (used) behind.add(used);
  }
  const kept = (element) => !id || behind.has(element.id);
  const holdsAny = (element) => kept(element) || [...element.querySelectorAll("[data-uses]")].some(kept);
  for (const cell of document.querySelectorAll("td[data-uses]")) cell.classList.toggle("apart", !kept(cell));
  for (const part of document.querySelectorAll(".step, .item, .run, .family-row, .closing, .block, .grid tbody tr, .grid")) {
    part.hidden = !holdsAny(part);
  }
  for (const model of document.querySelectorAll(".model")) model.hidden = model.previousElementSibling.hidden;
  for (const record of records) if (id && holdsAny(record)) record.open = true;
  select.value = id;
}

if (select) {
  document.querySelector(".chooser").hidden = false;
  select.addEventListener("change", () => show(select.value));
}
document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  const target = link && document.getElementById(link.getAttribute("href").slice(1));
  if (!target) return;
  for (const record of records) if (record.contains(target)) record.open = true;
  if (link.closest(".graph")) show(target.id);
  else if (target.closest("[hidden]")) show("");
});
addEventListener("beforeprint", () => records.forEach((record) => (record.open = true)));
