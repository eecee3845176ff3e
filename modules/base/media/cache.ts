import { reportFault } from "@/platform/logging/log";
import { singleton } from "@/platform/runtime/singleton";
import { getFile, putFile, sizeOnDisk, touchFile, trimArea } from "@/platform/storage/storage";
import { inLane, type Lane } from "./turns";

/** Listed and odd sizes each have their own disk space, so that odd sizes never evict those that pages use. */
export const CACHE_BYTES: Record<Lane, number> = { listed: 2 ** 30, odd: 128 * 2 ** 20 };

const underWay = singleton("images under way", () => new Map<string, Promise<Buffer>>());

/** What may still be written before the folder has to be measured again. */
const room = singleton("image cache room", (): Record<Lane, number> => ({ listed: 0, odd: 0 }));

const areaOf = (lane: Lane) => `cache/${lane}-sizes` as const;

async function writeToCache(lane: Lane, key: string, bytes: Buffer): Promise<void> {
  const size = sizeOnDisk(bytes.length);
  const spare = CACHE_BYTES[lane] / 16;
  room[lane] -= size;
  if (room[lane] < 0) {
    room[lane] = spare;
    await trimArea(areaOf(lane), CACHE_BYTES[lane] - spare - size);
  }
  await putFile(areaOf(lane), key, bytes);
}

async function readFromCache(lane: Lane, key: string): Promise<Buffer | null> {
  const bytes = await getFile(areaOf(lane), key);
  if (bytes) await touchFile(areaOf(lane), key).catch(reportFault);
  return bytes;
}

async function readOrMake(lane: Lane, key: string, make: () => Promise<Buffer>): Promise<Buffer> {
  return (
    (await readFromCache(lane, key)) ??
    inLane(lane, async () => {
      // Another worker may have made it during the wait.
      const cached = await readFromCache(lane, key);
      if (cached) return cached;
      const bytes = await make();
      // Serve the picture even if it cannot be cached, as on a full disk.
      await writeToCache(lane, key, bytes).catch(reportFault);
      return bytes;
    })
  );
}

/** Returns the cached result, or makes and caches it. Simultaneous requests share the work. */
export function cachedOrMade(lane: Lane, key: string, make: () => Promise<Buffer>): Promise<Buffer> {
  const result = underWay.get(key) ?? readOrMake(lane, key, make).finally(() => underWay.delete(key));
  underWay.set(key, result);
  return result;
}
