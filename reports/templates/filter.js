// Choosing a result hides the steps that it does not rest on. Without this script the page reads whole.
for (const sheet of document.querySelectorAll(".sheet")) {
  const select = sheet.querySelector("select");
  const show = (id) => {
    const behind = new Set(id ? [id] : []);
    for (const each of behind) {
      for (const used of document.getElementById(each).dataset.uses.split(" ")) if (used) behind.add(used);
    }
    const kept = (element) => !id || behind.has(element.id);
    for (const step of sheet.querySelectorAll(".step")) step.hidden = !kept(step);
    for (const cell of sheet.querySelectorAll("td[data-uses]")) cell.classList.toggle("apart", !kept(cell));
    for (const block of sheet.querySelectorAll(".grid tbody tr, .grid")) {
      block.hidden = ![...block.querySelectorAll("[data-uses]")].some(kept);
    }
    for (const heading of sheet.querySelectorAll("h4")) heading.hidden = Boolean(id);
    select.value = id;
  };
  sheet.querySelector(".chooser").hidden = false;
  select.addEventListener("change", () => show(select.value));
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    const target = link && document.getElementById(link.getAttribute("href").slice(1));
    if (!target || !sheet.contains(target)) return;
    if (link.closest(".graph")) show(target.id);
    else if (target.closest("[hidden]")) show("");
  });
}
