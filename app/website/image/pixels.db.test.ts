import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { updateMedia } from "@/modules/website/library/media-library";
import { config } from "@/platform/runtime/config";
import { refusal, staff } from "@/testing/shop";
import { bodyOf, distance, download, headerOf, pixel, plain, shown, upload } from "./_lib/testing";

const svg = (inside: string, before = "") =>
  Buffer.from(
    `${before}<svg xmlns="http://www.w3.org/2000/svg" xmlns:xi="http://www.w3.org/2001/XInclude" width="60" height="30">${inside}</svg>`,
  );
const halves = svg(
  '<rect width="30" height="30" fill="red"/><rect x="30" width="30" height="30" fill="blue"/>',
);
const RED = [255, 0, 0];
const BLUE = [0, 0, 255];

test.for([
  ["image/avif,image/webp,*/*;q=0.8", "100x0", "heif"],
  ["image/avif,image/webp,*/*;q=0.8", "1600x0", "webp"],
  ["image/avif;q=0.5, IMAGE/WEBP", "100x0", "webp"],
  ["image/avif;q=0,image/webp;q=0,*/*", "100x0", "jpeg"],
  ["image/*", "100x0", "jpeg"],
])("Accept: %s at %s gives %s", async ([accept, size, format]) => {
  const media = await upload(plain(1600, 1200).jpeg());
  expect(await headerOf(shown(media, size, accept))).toMatchObject({ format });
});

test.for([
  [1, 0],
  [3, 180],
  [6, 270],
  [8, 90],
])(
  "with orientation %i, a crop follows the focal point of the upright picture",
  async ([orientation, turn]) => {
    const stored = await sharp(halves).rotate(turn).png().toBuffer();
    const media = await upload(sharp(stored).withMetadata({ orientation }).jpeg());
    expect(media).toMatchObject({ width: 60, height: 30 });
    for (const [focalX, colour] of [[10, RED] as const, [90, BLUE] as const]) {
      await updateMedia(staff, media.id, { focalX });
      const crop = shown(media, "10x20?crop=1");
      expect(await headerOf(crop)).toMatchObject({ width: 10, height: 20 });
      expect(distance(await pixel(crop, 5, 10), colour)).toBeLessThan(20);
    }
  },
);

test("transparency is kept, and is white in a JPEG", async () => {
  const media = await upload(sharp(svg('<rect x="40" width="20" height="30"/>')).png());
  for (const accept of ["image/avif", "image/webp", "*/*"]) {
    expect((await pixel(shown(media, "30x0", accept)))[3], accept).toBe(0);
  }
  expect(await pixel(shown(media, "30x0", "image/jpeg"))).toEqual([255, 255, 255, 255]);
});

test.for(["srgb", "rgb16"])(
  "colours in Display P3 (%s) are converted before the profile is dropped",
  async (space) => {
    const media = await upload(plain(8, 8, "#c82828").toColourspace(space).withIccProfile("p3").png());
    expect((await headerOf(shown(media))).icc).toBeUndefined();
    expect(distance(await pixel(shown(media)), [200, 40, 40])).toBeLessThan(4);
  },
);

test.for(["jpeg", "png", "webp", "avif"] as const)(
  "no address gives away where a %s was taken",
  async (format) => {
    const exif = { IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100" } };
    const bytes = await plain(40, 20).withExif(exif).toFormat(format).toBuffer();
    expect((await sharp(bytes).metadata()).exif).toBeDefined();
    const media = await upload(bytes);
    const sizes = ["image/avif", "image/webp", "*/*"].map((accept) => shown(media, "0x0", accept));
    for (const served of [...sizes, bodyOf(download(media))]) {
      const { width, exif } = await headerOf(served);
      expect([width, exif]).toEqual([40, undefined]);
    }
  },
);

test("a picture with no metadata downloads as it was uploaded", async () => {
  const bytes = await plain(9, 9).jpeg().toBuffer();
  expect(await bodyOf(download(await upload(bytes)))).toEqual(bytes);
});

test.for(["gif", "webp"] as const)("an animated %s stays animated, even when cropped", async (format) => {
  const frames = await Promise.all(
    ["red", "blue", "green"].map((colour) => plain(40, 20, colour).png().toBuffer()),
  );
  const timing = { delay: [100, 200, 300], loop: 2 };
  const media = await upload(sharp(frames, { join: { animated: true } }).toFormat(format, timing));
  expect(media).toMatchObject({ width: 40, height: 20 });
  for (const [accept, served] of [
    ["image/avif,image/webp", format],
    ["image/avif", "gif"],
  ]) {
    expect(await headerOf(shown(media, "10x10?crop=1", accept))).toMatchObject({
      ...timing,
      format: served,
      pages: 3,
      width: 10,
      height: 10,
    });
  }
});

test("an SVG is shown as pixels, and its source only ever downloads", async () => {
  const media = await upload(svg('<script>alert(1)</script><rect width="9" height="9" onload="alert(2)"/>'));
  expect(await headerOf(shown(media, "0x0", "image/svg+xml,*/*"))).toMatchObject({
    format: "png",
    width: 60,
  });
  const { headers } = await download(media);
  expect(headers.get("content-disposition")).toMatch(/^attachment/);
  expect(headers.get("content-security-policy")).toBe("default-src 'none'; sandbox");
});

test("an SVG saved as UTF-16 is read in either byte order", async () => {
  const bytes = Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>\n${halves}`, "utf16le");
  for (const saved of [bytes, Buffer.from(bytes).swap16()]) {
    expect(await pixel(shown(await upload(saved)))).toEqual([...RED, 255]);
  }
});

test("an SVG can reach neither a file nor the network", async () => {
  const asked = vi.fn((_request, response) => response.end());
  const server = createServer(asked).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  mkdirSync(config().dataDir, { recursive: true });
  const photo = path.join(config().dataDir, "private.png");
  const drawing = path.join(config().dataDir, "private.svg");
  await plain(60, 30).toFile(photo);
  writeFileSync(drawing, halves);

  const sources = [
    photo,
    `file://${photo}`,
    path.relative(".", photo),
    "../../private.png",
    `${origin}/a.png`,
  ];
  const media = await upload(
    svg(
      `<style>@import url("${origin}/a.css");</style>
       <xi:include href="file://${drawing}"><xi:fallback/></xi:include>
       ${sources.map((href) => `<image href="${href}" width="60" height="30"/>`).join("")}`,
    ),
  );
  expect((await pixel(shown(media), 5, 5))[3]).toBe(0);
  const withEntity = svg("&outside;", `<!DOCTYPE svg [<!ENTITY outside SYSTEM "file://${drawing}">]>`);
  expect(await refusal(upload(withEntity))).toMatchObject({ code: "UNREADABLE_IMAGE" });
  server.close();
  expect(asked).not.toHaveBeenCalled();
});

test("what is not a whole image, or has too many pixels, is refused at upload", async () => {
  const noise = { type: "gaussian", mean: 128, sigma: 60 } as const;
  const photo = sharp({ create: { width: 200, height: 200, channels: 3, background: "red", noise } });
  const cut = await Promise.all(
    (["jpeg", "png", "webp"] as const).map(async (format) =>
      (await photo.clone().toFormat(format).toBuffer()).subarray(0, 3000),
    ),
  );
  for (const bytes of [Buffer.alloc(0), Buffer.from("<html></html>"), ...cut]) {
    expect(await refusal(upload(bytes))).toMatchObject({ code: "UNREADABLE_IMAGE", field: "file" });
  }
  const huge = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="10000" height="5001"/>');
  expect(await refusal(upload(huge))).toMatchObject({ code: "TOO_MANY_PIXELS" });
});
