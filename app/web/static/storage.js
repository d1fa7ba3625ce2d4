// Keeps the work in this browser. Each tab has its own, and a new tab takes the latest.

import { work } from "./member.js";

// False if there was no room.
export function keep(key) {
  const { survey, ...kept } = work;
  const text = JSON.stringify(kept);
  const stored = [sessionStorage, localStorage].map((storage) => {
    try {
      storage.setItem(key, text);
      return true;
    } catch {
      storage.removeItem(key);
      return false;
    }
  });
  return stored[0];
}

export const kept = (key) => JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key));

const KEPT_TABLES = 8;
const tables = () => caches.open("haunch-tables");

export async function keepTable(digest, blob) {
  const cache = await tables();
  await cache.put(`/tables/${digest}`, new Response(blob));
  await Promise.all((await cache.keys()).slice(0, -KEPT_TABLES).map((key) => cache.delete(key)));
}

export const keptTable = async (digest) => (await (await tables()).match(`/tables/${digest}`))?.blob();
