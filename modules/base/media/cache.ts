import { reportFault } from "@/platform/logging/log";
import { singleton } from "@/platform/runtime/singleton";
import { getFile, putFile, sizeOnDisk, touchFile, trimArea } from "@/platform/storage/storage";
import { inLane, type Lane } from "./turns";

/** "working" holds the working copies, from which smaller sizes are made. */
export type Share = Lane | "working";

/** Each kind has its own disk space, so that odd sizes never evict those that pages use. */
export const CACHE_BYTES: Record<Share, number> = {
  listed: 2 ** 30,
  odd: 128 * 2 ** 20,
  working: 512 * 2 ** 20,
};

interface Usage {
  /** As last measured, plus what this process has written since. */
  bytes: number;
  /** What this process has written since it measured the folder. */
  unmeasured: number;
}

const underWay = singleton("images under way", () => new Map<string, Promise<Buffer>>());

const usages = singleton("image cache usage", (): Record<Share, Usage> => ({
  listed: { bytes: 0, unmeasured: Infinity },
  odd: { bytes: 0, unmeasured: Infinity },
  working: { bytes: 0, unmeasured: Infinity },
}));

const areaOf = (share: Share) => `cache/${share}-sizes` as const;

async function makeRoom(share: Share, size: number): Promise<void> {
  const usage = usages[share];
  const spare = CACHE_BYTES[share] / 16;
  usage.unmeasured += size;
  if (usage.unmeasured > spare) {
    usage.unmeasured = 0;
    usage.bytes = await trimArea(areaOf(share), CACHE_BYTES[share] - spare - size);
  }
  usage.bytes += size;
}

async function writeToCache(share: Share, key: string, bytes: Buffer): Promise<void> {
  await makeRoom(share, sizeOnDisk(bytes.length));
  await putFile(areaOf(share), key, bytes);
}

export async function isHalfFull(share: Share): Promise<boolean> {
  await makeRoom(share, 0);
  return usages[share].bytes >= CACHE_BYTES[share] / 2;
}

async function readFromCache(share: Share, key: string): Promise<Buffer | null> {
  const bytes = await getFile(areaOf(share), key);
  if (bytes) await touchFile(areaOf(share), key).catch(reportFault);
  return bytes;
}

async function readOrMake(share: Share, key: string, make: () => Promise<Buffer>): Promise<Buffer> {
  const cached = await readFromCache(share, key);
  if (cached) return cached;
  const bytes = await make();
  // Serve the picture even if it cannot be cached, as on a full disk.
  await writeToCache(share, key, bytes).catch(reportFault);
  return bytes;
}

function shared(key: string, work: () => Promise<Buffer>): Promise<Buffer> {
  const result = underWay.get(key) ?? work().finally(() => underWay.delete(key));
  underWay.set(key, result);
  return result;
}

/** Returns the cached result, or makes and caches it. Simultaneous requests share the work. */
export function cachedOrMade(lane: Lane, key: string, make: () => Promise<Buffer>): Promise<Buffer> {
  // It looks again when its turn has come, since another worker may have made it during the wait.
  return shared(
    key,
    async () => (await readFromCache(lane, key)) ?? inLane(lane, () => readOrMake(lane, key, make)),
  );
}

/** The same for a working copy. The caller has its turn already, and would deadlock if it waited for another. */
export function workingCopy(key: string, make: () => Promise<Buffer>): Promise<Buffer> {
  return shared(key, () => readOrMake("working", key, make));
}
