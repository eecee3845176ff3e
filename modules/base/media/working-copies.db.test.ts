import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import sharp, { type Sharp } from "sharp";
import { beforeEach, expect, test } from "vitest";
import { systemActor } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { enqueue } from "@/platform/jobs/queue";
import { runDueJobs } from "@/platform/jobs/runner";
import { config } from "@/platform/runtime/config";
import { locate } from "@/platform/storage/storage";
import { CACHE_BYTES } from "./cache";
import { type Box, fit } from "./fit";
import { makeListedSizes } from "./listed-sizes";
import { bytesOf } from "./original";
import { rendition } from "./rendition";
import { resizeImage } from "./resize";
import { storeImage } from "./store";

const cache = () => path.join(config().dataDir, "cache");
const wide = (width: number): Box => ({ width, height: 0 });

function filesIn(share: string): string[] {
  const folder = path.join(cache(), `${share}-sizes`);
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return names.map((name) => path.join(folder, name)).filter((file) => statSync(file).isFile());
}

/** Hard edges in strong colours, on a ground that is partly clear. */
function drawing(): Sharp {
  const rings = Array.from(
    { length: 30 },
    (_, ring) => `<circle cx="500" cy="600" r="${ring * 30}" stroke="hsl(${ring * 47},70%,45%)"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="1200">
    <rect width="800" height="1200" fill="#eed"/><g fill="none" stroke-width="9">${rings.join("")}</g></svg>`;
  return sharp(Buffer.from(svg));
}

async function upload(image: Sharp): Promise<Row.Media> {
  return storeImage(systemActor("Test"), { bytes: await image.toBuffer(), filename: "picture" });
}

async function direct(media: Row.Media, box: Box, format: "png" | "gif" = "png"): Promise<Buffer> {
  return resizeImage(await bytesOf(media), fit(media, box), format);
}

/** The mean difference of a channel, out of 255, on a grey ground. */
async function difference(...pictures: [Buffer, Buffer]): Promise<number> {
  const [a, b] = await Promise.all(
    pictures.map((bytes) => sharp(bytes).flatten({ background: "grey" }).raw().toBuffer()),
  );
  expect(a!.length).toBe(b!.length);
  return a!.reduce((sum, value, index) => sum + Math.abs(value - b![index]!), 0) / a!.length;
}

beforeEach(async () => {
  rmSync(cache(), { recursive: true, force: true });
  await db().$executeRaw`SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs))`;
});

test.each([
  ["a JPEG", () => drawing().flatten({ background: "white" }).jpeg({ quality: 90 })],
  ["a JPEG on its side", () => drawing().withMetadata({ orientation: 6 }).jpeg()],
  ["a JPEG in a wide gamut", () => drawing().withIccProfile("p3").jpeg()],
  ["a transparent PNG", () => drawing().png()],
])("%s looks the same from a working copy as from the original", async (_, image) => {
  const media = await upload(image());
  for (const box of [wide(300), wide(500), { width: 600, height: 600 }])
    expect(await difference(await rendition(media, box, "png"), await direct(media, box))).toBeLessThan(3);
  expect(filesIn("working")).not.toEqual([]);
});

test("once a picture has a copy, smaller sizes do not read the original", async () => {
  const media = await upload(drawing().jpeg());
  await rendition(media, wide(400), "jpeg");
  rmSync(locate("files", media.checksum));
  expect(await sharp(await rendition(media, wide(333), "jpeg")).metadata()).toMatchObject({
    width: 333,
    height: 249,
  });
  await expect(rendition(media, wide(513), "jpeg")).rejects.toThrow("missing");
});

test("crops, animations and small pictures are made from the original", async () => {
  const photo = await upload(drawing().jpeg());
  const crop = { width: 200, height: 200, crop: "focus" } as const;
  expect(await rendition(photo, crop, "png")).toEqual(await direct(photo, crop));
  const frames = await Promise.all(
    [0, 180].map((turn) => drawing().resize(800).rotate(turn).png().toBuffer()),
  );
  const animation = await upload(sharp(frames, { join: { animated: true } }).gif({ effort: 1 }));
  expect((await sharp(await rendition(animation, wide(100), "gif")).metadata()).pages).toBe(2);
  await rendition(await upload(drawing().resize(600).jpeg()), wide(100), "jpeg");
  expect(filesIn("working")).toEqual([]);
});

test("a damaged copy is passed over", async () => {
  const media = await upload(drawing().jpeg());
  await rendition(media, wide(400), "jpeg");
  writeFileSync(filesIn("working")[0]!, "");
  expect(await rendition(media, wide(90), "png")).toEqual(await direct(media, wide(90)));
});

test("an upload's job makes the sizes that pages ask for, and a second run makes none", async () => {
  const media = await upload(drawing().jpeg());
  await runDueJobs([makeListedSizes]);
  const made = () => filesIn("listed").map((file) => statSync(file).ino);
  const first = made();
  expect(first).toHaveLength(7);
  rmSync(locate("files", media.checksum));
  rmSync(path.join(cache(), "working-sizes"), { recursive: true });
  await makeListedSizes.run({ mediaId: media.id });
  await rendition(media, wide(384), "avif");
  await rendition(media, wide(1600), "webp");
  expect(made()).toEqual(first);
});

test("the job leaves a deleted picture alone, and the second half of the disk's share to visitors", async () => {
  const gone = await upload(drawing().jpeg());
  await db().media.delete({ where: { id: gone.id } });
  await makeListedSizes.run({ mediaId: gone.id });
  expect(filesIn("listed")).toEqual([]);
  const media = await upload(drawing().jpeg());
  await rendition(media, wide(128), "avif");
  const usual = CACHE_BYTES.listed;
  CACHE_BYTES.listed = 8192;
  await makeListedSizes.run({ mediaId: media.id }).finally(() => (CACHE_BYTES.listed = usual));
  expect(filesIn("listed")).toHaveLength(1);
});

test("pictures wait for an import's jobs, and are then made one at a time", async () => {
  const events: string[] = [];
  const noting = (name: string) => async () => {
    events.push(name);
    await db().$executeRaw`SELECT 1`;
    if (name === "picture") events.push("done");
  };
  const download = { name: "download", isBulk: true, run: noting("download") };
  for (const mediaId of [1, 2, 3]) await enqueue(makeListedSizes, { mediaId });
  for (let count = 0; count < 6; count++) await enqueue(download, undefined);
  // A run ends when it finds the pictures' queue busy, so each may need a run of its own.
  for (let run = 0; run < 3; run++)
    await runDueJobs([download, { ...makeListedSizes, run: noting("picture") }]);
  expect(events[0]).toBe("download");
  expect(events.filter((event) => event !== "download").join()).toBe(
    "picture,done,picture,done,picture,done",
  );
});
