import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { config } from "./config";
import { randomToken } from "./secrets";
import { errorCode } from "./setup-error";

/** "files" holds originals. Anything in "cache" can be made again. */
export type Shelf = "files" | "cache";

function locate(shelf: Shelf, key: string): string {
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
  try {
    return await readFile(/* turbopackIgnore: true */ locate(shelf, key));
  } catch (error) {
    if (errorCode(error) === "ENOENT") return null;
    throw error;
  }
}
