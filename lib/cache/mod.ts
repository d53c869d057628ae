export { contentKey } from "./content_key.ts";

/** Work kept from earlier builds. It changes speed, never behaviour: whatever it lacks is simply made again. */
export interface Cache {
  /** Bytes that outlive the process. Keys are fit for file names. */
  load(key: string): Uint8Array | undefined;
  store(key: string, bytes: Uint8Array): void;
  /** A value kept in memory while its key stays the same. A slot holds one value, so memory stays level. */
  remember<T>(slot: string, key: string, make: () => T): T;
}

export function memoryCache(): Cache {
  const stored = new Map<string, Uint8Array>();
  const slots = new Map<string, { key: string; value: unknown }>();
  return {
    load: (key) => stored.get(key),
    store: (key, bytes) => void stored.set(key, bytes),
    remember<T>(slot: string, key: string, make: () => T): T {
      if (slots.get(slot)?.key !== key) slots.set(slot, { key, value: make() });
      return slots.get(slot)!.value as T;
    },
  };
}
