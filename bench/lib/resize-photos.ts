import sharp from "sharp";
import { rendition } from "@/modules/base/media/rendition";
import type { OutputFormat } from "@/modules/base/media/resize";
import { putFile } from "@/platform/storage/storage";

const SIZE = { width: 6000, height: 4000 };

/** Stored on their side, as a phone held upright does. */
const photos = Array.from({ length: 40 }, (_, index) => ({
  checksum: `photo-${index}`,
  mimeType: "image/jpeg",
  width: SIZE.height,
  height: SIZE.width,
  focalX: 50,
  focalY: 50,
}));

async function prepare(): Promise<void> {
  const noise = { type: "gaussian", mean: 128, sigma: 40 } as const;
  const grain = await sharp({ create: { width: 1500, height: 1000, channels: 3, background: "grey", noise } })
    .png()
    .toBuffer();
  const bytes = await sharp(grain).resize(SIZE).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  for (const { checksum } of photos) await putFile("files", checksum, bytes);
  console.log(`${photos.length} photos of ${(bytes.length / 2 ** 20).toFixed(1)} MB`);
}

async function measure(format: OutputFormat): Promise<void> {
  const megabytes = (): number => Math.round(process.resourceUsage().maxRSS / 1024);
  const before = megabytes();
  const started = performance.now();
  await Promise.all(photos.map((photo) => rendition(photo, { width: 1024, height: 1024 }, format)));
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(`${format}: ${seconds} s, peak ${megabytes()} MB, from ${before} MB`);
}

const step = process.argv[2];
await (step === "prepare" ? prepare() : measure(step as OutputFormat));
