// Talks to Haunch. Every number on the page comes from there.

import { work } from "./member.js";
import { keepTable, keptTable } from "./storage.js";

async function send(address, options) {
  try {
    return await fetch(address, options);
  } catch {
    throw new Error("Haunch does not answer. Start it again with haunch serve; your work is kept in this browser.");
  }
}

async function sound(response) {
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

export const fetched = async (address) => sound(await send(address));
export const sent = async (address, blob) => (await sound(await send(address, { method: "POST", body: blob }))).json();

export async function addTable(blob) {
  const { table } = await sent("/table", blob);
  await keepTable(table, blob).catch(() => {});
  return table;
}

export async function ask(address, more = {}) {
  const body = { document: work.document, table: work.table, ...more };
  const post = () => send(address, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
  const response = await post();
  if (response.status !== 409) return sound(response);
  // Haunch has been started again, or has let the table go.
  const blob = await keptTable(body.table);
  body.table = blob ? await addTable(blob) : null;
  return sound(await post());
}
