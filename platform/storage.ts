import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import { config } from "./config";
import { randomToken } from "./secrets";
import { errorCode } from "./setup-error";

/** "files" holds originals. Anything in or under "cache" can be made again. */
export type Shelf = "files" | "cache" | `cache/${string}`;

/** What even the smallest file takes from a disk. */
const BLOCK_BYTES = 4096;

export function sizeOnDisk(bytes: number): number {
  return Math.max(1, Math.ceil(bytes / BLOCK_BYTES)) * BLOCK_BYTES;
}

/** Another process may remove a file at any moment. */
function nullIfMissing(error: unknown): null {
  if (errorCode(error) === "ENOENT") return null;
  throw error;
}

export function locate(shelf: Shelf, key: string): string {
  if (!/^\w[\w.-]+$/.test(key)) throw new Error(`Unsafe storage key: ${key}`);
  return path.join(/* turbopackIgnore: true */ config().dataDir, shelf, key.slice(0, 2), key);
}

/** Writes beside the target and renames, so that no reader sees half a file. */
export async function putFile(shelf: Shelf, key: string, bytes: Uint8Array): Promise<void> {
  const file = locate(shelf, key);
  const draft = `${file}.${randomToken()}.part`;
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(draft, bytes, { flush: shelf === "files" });
  await rename(draft, file);
}

export async function getFile(shelf: Shelf, key: string): Promise<Buffer | null> {
  return readFile(/* turbopackIgnore: true */ locate(shelf, key)).catch(nullIfMissing);
}

export async function hasFile(shelf: Shelf, key: string): Promise<boolean> {
  return (await stat(/* turbopackIgnore: true */ locate(shelf, key)).catch(nullIfMissing)) !== null;
}

/** Moves a file to the end of the order in which `trimShelf` removes them. */
export async function touchFile(shelf: Shelf, key: string): Promise<void> {
  const now = new Date();
  await utimes(locate(shelf, key), now, now).catch(nullIfMissing);
}

/** Removes the files that were written or touched longest ago, until the rest fit. */
export async function trimShelf(shelf: `cache/${string}`, maxBytes: number): Promise<void> {
  const folder = path.join(/* turbopackIgnore: true */ config().dataDir, shelf);
  const names = await readdir(/* turbopackIgnore: true */ folder, { recursive: true }).catch(nullIfMissing);
  const files = [];
  // One at a time, since every other file access in the process shares the same four threads.
  for (const name of names ?? []) {
    const file = path.join(/* turbopackIgnore: true */ folder, name);
    const found = await stat(/* turbopackIgnore: true */ file).catch(nullIfMissing);
    if (found?.isFile()) files.push({ file, size: sizeOnDisk(found.size), usedAt: found.mtimeMs });
  }
  let total = 0;
  for (const { file, size } of files.sort((a, b) => b.usedAt - a.usedAt)) {
    total += size;
    if (total > maxBytes) await rm(file, { force: true });
  }
}

export async function keysOn(shelf: Shelf): Promise<string[]> {
  const folder = path.join(/* turbopackIgnore: true */ config().dataDir, shelf);
  const entries = await readdir(/* turbopackIgnore: true */ folder, {
    recursive: true,
    withFileTypes: true,
  }).catch(nullIfMissing);
  return (
    entries?.flatMap((entry) => (entry.isFile() && !entry.name.endsWith(".part") ? [entry.name] : [])) ?? []
  );
}
