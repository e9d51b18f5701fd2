// The records of the sets that this browser has made or been given, so that nobody's numbers depend
// on the lecturer's finding the right zip. They are read anew each time, for another tab's sake.

import { complain } from "../../messages";
import type { NamedFile, SetLabel } from "../../protocol";

export interface KnownSet {
  label: SetLabel;
  record: NamedFile;
  /** When it was last made or given. */
  usedAt: number;
}

const mostKept = 12;
/** Stands in for the browser's storage, where that is turned off or full. */
const unstored = new Map<string, KnownSet>();

function settled<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => {
      resolve(request.result);
    };
    request.onerror = () => {
      reject(request.error ?? new Error("no storage"));
    };
  });
}

/** Resolves once the change is on the disk. */
async function inStore<Result>(
  mode: IDBTransactionMode,
  action: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  const opening = indexedDB.open("intrados", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("sets", { keyPath: "label.code" });
  };
  const database = await settled(opening);
  const transaction = database.transaction("sets", mode);
  const request = action(transaction.objectStore("sets"));
  database.close();
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => {
      reject(transaction.error ?? new Error("no storage"));
    };
  });
  return request.result;
}

/** The one used last is first. */
export async function knownSets(): Promise<KnownSet[]> {
  const stored = await inStore(
    "readonly",
    (store) => store.getAll() as IDBRequest<KnownSet[]>,
  ).catch(() => []);
  return [...stored.filter(({ label }) => !unstored.has(label.code)), ...unstored.values()].sort(
    (a, b) => b.usedAt - a.usedAt,
  );
}

/** The set that was last made from this one, or else itself. */
export function latestOf(set: KnownSet, all: KnownSet[]): KnownSet {
  return all
    .filter(({ label }) => label.origin === set.label.origin)
    .reduce((latest, each) => (each.label.revision > latest.label.revision ? each : latest), set);
}

export async function forget(code: string): Promise<void> {
  unstored.delete(code);
  await inStore("readwrite", (store) => store.delete(code)).catch(() => undefined);
}

/** An older zip of the same sheets lacks the newcomers, so it does not replace a later one. */
export async function remember(label: SetLabel, record: NamedFile): Promise<KnownSet> {
  const all = await knownSets();
  const later = all.find(
    (each) => each.label.code === label.code && each.label.revision > label.revision,
  );
  const set = { label, record, ...later, usedAt: Math.max(Date.now(), (all[0]?.usedAt ?? 0) + 1) };
  try {
    await inStore("readwrite", (store) => store.put(set));
    unstored.delete(label.code);
  } catch {
    unstored.set(label.code, set);
    complain(
      "This browser will not remember the set over a reload. Keep its zip, and give it here each time.",
    );
  }
  for (const old of all.filter((each) => each.label.code !== label.code).slice(mostKept - 1)) {
    await forget(old.label.code);
  }
  return set;
}
