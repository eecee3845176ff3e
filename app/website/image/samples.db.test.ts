import { readFileSync } from "node:fs";
import sharp from "sharp";
import { beforeEach, expect, test } from "vitest";
import { describeProblem } from "@/platform/language/i18n";
import { NO_SAMPLES, sample, SAMPLES } from "@/testing/samples";
import { refusal } from "@/testing/shop";
import { distance, headerOf, pixel, shown, upload } from "./_lib/testing";

interface Expected {
  format: string;
  width: number;
  height: number;
  alpha?: boolean;
  frames?: number;
}

const read = (name: string) => readFileSync(sample(`images/${name}`));
const uploaded = (name: string) => upload(read(name), name);

beforeEach(({ skip }) => skip(!SAMPLES, NO_SAMPLES));

test("every sample is stored and served as its description says", async () => {
  const described: Record<string, Expected> = JSON.parse(read("expected.json").toString());
  for (const [name, { format, width, height, alpha, frames = 1 }] of Object.entries(described)) {
    if (format === "heic") continue;
    const media = await uploaded(name);
    expect(media, name).toMatchObject({ width, height, mimeType: expect.stringContaining(format) });
    for (const accept of ["*/*", "image/webp", "image/avif"]) {
      const { pages = 1, icc, exif, ...served } = await headerOf(shown(media, "0x0", accept));
      const what = `${name} for ${accept}`;
      expect(served, what).toMatchObject({ width, height, space: "srgb", depth: "uchar" });
      expect([pages, icc, exif], what).toEqual([frames, undefined, undefined]);
      // An encoder may drop an alpha channel that is opaque throughout.
      if (alpha && !(await sharp(read(name)).stats()).isOpaque) expect(served.hasAlpha, what).toBe(true);
    }
  }
});

test("a photo is upright, and crops alike, however the camera was held", async () => {
  const views = [];
  for (const orientation of [1, 3, 6]) {
    const media = await uploaded(`exif-landscape-${orientation}.jpg`);
    expect(await headerOf(shown(media, "600x0"))).toMatchObject({ width: 600, height: 400 });
    views.push(
      await sharp(await shown(media, "60x15?crop=bottom"))
        .raw()
        .toBuffer(),
    );
  }
  const [first, ...others] = views;
  for (const view of others) {
    expect(
      view.reduce((sum, value, at) => sum + Math.abs(value - first![at]!), 0) / view.length,
    ).toBeLessThan(4);
  }
});

test("CMYK becomes three channels of sRGB, and is not inverted", async () => {
  const served = await shown(await uploaded("cmyk-no-profile.jpg"));
  const { channels } = await sharp(served).stats();
  const inks = (await sharp(read("cmyk-no-profile.jpg")).stats()).channels.map(({ mean }) => mean / 255);
  const left = inks.slice(0, 3).map((ink) => 255 * (1 - ink) * (1 - inks[3]!));
  expect(channels).toHaveLength(3);
  // Each ink takes its share of the light. Inverted, the result would be about 80 darker.
  expect(
    distance(
      channels.map(({ mean }) => mean),
      left,
    ),
  ).toBeLessThan(25);
});

test("the red of a wide gamut becomes the red of sRGB", async () => {
  expect(distance(await pixel(shown(await uploaded("wide-gamut-p3.png"))), [255, 0, 0])).toBeLessThan(2);
});

test.for(["small.heic", "renamed.jpg"])("a HEIC named %s is refused with advice", async (name) => {
  const problem = await refusal(upload(read("small.heic"), name));
  expect(describeProblem(problem)).toMatch(/HEIC.*JPEG/);
});
