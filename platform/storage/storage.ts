import {
  access,
  constants,
  mkdir,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  utimes,
  writeFile,
} from "node:fs/promises";
import path from "node:path";
import { getObject, hasObject, listObjects, putObject } from "./bucket";
import { type Bucket, config } from "../runtime/config";
import { randomToken } from "../access/secrets";
import { errorCode, SetupError } from "../errors/setup-error";

/** "files" holds originals. Anything in or under "cache" can be made again. */
export type Area = "files" | "cache" | `cache/${string}`;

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

function safe(key: string): string {
  if (!/^\w[\w.-]+$/.test(key)) throw new Error(`Unsafe storage key: ${key}`);
  return key;
}

/** With a bucket, originals live there. Each node still makes its own cache. */
function bucketOf(area: Area): Bucket | undefined {
  return area === "files" ? config().bucket : undefined;
}

export function locate(area: Area, key: string): string {
  return path.join(/* turbopackIgnore: true */ config().dataDir, area, key.slice(0, 2), safe(key));
}

/** Writes beside the target and renames, so that no reader sees half a file. */
export async function putFile(area: Area, key: string, bytes: Uint8Array): Promise<void> {
  const bucket = bucketOf(area);
  if (bucket) return putObject(bucket, safe(key), bytes);
  const file = locate(area, key);
  const draft = `${file}.${randomToken()}.part`;
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(draft, bytes, { flush: area === "files" });
  await rename(draft, file);
}

export async function getFile(area: Area, key: string): Promise<Buffer | null> {
  const bucket = bucketOf(area);
  if (bucket) return getObject(bucket, safe(key));
  return readFile(/* turbopackIgnore: true */ locate(area, key)).catch(nullIfMissing);
}

export async function hasFile(area: Area, key: string): Promise<boolean> {
  const bucket = bucketOf(area);
  if (bucket) return hasObject(bucket, safe(key));
  return (await stat(/* turbopackIgnore: true */ locate(area, key)).catch(nullIfMissing)) !== null;
}

/** Moves a file to the end of the order in which `trimArea` removes them. */
export async function touchFile(area: Area, key: string): Promise<void> {
  const now = new Date();
  await utimes(locate(area, key), now, now).catch(nullIfMissing);
}

/** Removes the files that were written or touched longest ago, until the rest fit. Gives the size of the rest. */
export async function trimArea(area: `cache/${string}`, maxBytes: number): Promise<number> {
  const folder = path.join(/* turbopackIgnore: true */ config().dataDir, area);
  const names = await readdir(/* turbopackIgnore: true */ folder, { recursive: true }).catch(nullIfMissing);
  const files = [];
  // One at a time, since every other file access in the process shares the same four threads.
  for (const name of names ?? []) {
    const file = path.join(/* turbopackIgnore: true */ folder, name);
    const found = await stat(/* turbopackIgnore: true */ file).catch(nullIfMissing);
    if (found?.isFile()) files.push({ file, size: sizeOnDisk(found.size), usedAt: found.mtimeMs });
  }
  let total = 0;
  let kept = 0;
  for (const { file, size } of files.sort((a, b) => b.usedAt - a.usedAt)) {
    total += size;
    if (total > maxBytes) await rm(file, { force: true });
    else kept = total;
  }
  return kept;
}

/** What sharp can open: a path where there is one, since it then reads only the header. */
export async function pathOrBytes(area: Area, key: string): Promise<string | Buffer> {
  return (bucketOf(area) && (await getFile(area, key))) ?? locate(area, key);
}

export async function keysOn(area: Area): Promise<string[]> {
  const bucket = bucketOf(area);
  if (bucket) return listObjects(bucket);
  const folder = path.join(/* turbopackIgnore: true */ config().dataDir, area);
  const entries = await readdir(/* turbopackIgnore: true */ folder, {
    recursive: true,
    withFileTypes: true,
  }).catch(nullIfMissing);
  return (
    entries?.flatMap((entry) => (entry.isFile() && !entry.name.endsWith(".part") ? [entry.name] : [])) ?? []
  );
}

/** Fails with the cause unless originals can be written and read back. */
export async function checkStorage(): Promise<void> {
  const bucket = config().bucket;
  const key = "caselot-check";
  if (!bucket) return access(config().dataDir, constants.W_OK);
  await putObject(bucket, key, Buffer.from(key));
  if (!(await getObject(bucket, key)))
    throw new SetupError(`The storage at ${bucket.url} loses what it is given.`);
}
