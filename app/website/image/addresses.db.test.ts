import { rmSync } from "node:fs";
import { beforeAll, beforeEach, expect, test, vi } from "vitest";
import * as session from "@/app/_lib/session";
import { updateProduct } from "@/modules/goods/catalog/products";
import { updateMedia } from "@/modules/website/library/media-library";
import { pictureVersion, versionOf } from "@/modules/base/media/picture";
import { MAX_WAITING } from "@/modules/base/media/turns";
import { ANONYMOUS } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { log } from "@/platform/logging/log";
import { locate } from "@/platform/storage/storage";
import { product, staff } from "@/testing/shop";
import { ask, bodyOf, download, headerOf, plain, upload } from "./_lib/testing";

let media: Row.Media;
let rose: Awaited<ReturnType<typeof product>>;

beforeAll(async () => {
  media = await upload(plain(2400, 1200).jpeg(), "rose.jpg");
  rose = await product({ imageIds: [media.id] });
});
beforeEach(() => void vi.spyOn(session, "currentActor").mockResolvedValue(ANONYMOUS));

const header = async (name: string, address: string) => (await ask(address)).headers.get(name);
const whole = async (address: string) => {
  const response = ask(address);
  return [(await response).status, [...(await response).headers], await bodyOf(response)];
};

test.for([
  ["/product.template/ROSE/image", "1024x512"],
  ["/product.template/ROSE/image_small", "64x32"],
  ["/product.template/ROSE/image_medium", "128x64"],
  ...[128, 256, 512, 1024, 1920].map((side) => [
    `/product.template/ROSE/image_${side}`,
    `${side}x${side / 2}`,
  ]),
  ["/product.template/ROSE/image_512/0x0", "512x256"],
  ["/product.template/ROSE/image_128/500x500", "128x64"],
  ["/product.template/ROSE/image/300x300", "300x150"],
  ["/product.template/ROSE/image/0x100", "200x100"],
  [`/product.template/ROSE/image/${"9".repeat(400)}x0`, "2400x1200"],
  ["/product.template/ROSE_abc1234/image/300x0/rose.jpg", "300x150"],
  ["/product.template/ROSE/image_256/rose.jpg", "256x128"],
  ["/product.template/ROSE/image/300x300?max_width=100", "100x50"],
  ["/product.template/ROSE/image?width=90&height=90&crop=1", "90x90"],
  ["/product.template/ROSE/image?width=90&height=&crop=1", "90x45"],
  ["?model=product.template&id=ROSE&field=image&max_width=80&max_height=20", "40x20"],
  ["/ir.attachment/FILE/datas/60x60", "60x30"],
  ["/FILE", "2400x1200"],
  ["/FILE-abc1234/60x60/rose.jpg", "60x30"],
  ["?id=FILE&width=60", "60x30"],
])("%s is %s", async ([form, size]) => {
  const address = form!.replace("ROSE", `${rose.id}`).replace("FILE", `${media.id}`);
  const { format, width, height } = await headerOf(bodyOf(ask(address)));
  expect([format, `${width}x${height}`]).toEqual(["jpeg", size]);
});

test("a size that is not a whole number is refused by name", async () => {
  for (const value of ["-1", "1.5", "wide", "%00"]) {
    const response = await ask(`/${media.id}?max_width=${value}`);
    expect([response.status, (await response.json()).error.field]).toEqual([422, "max_width"]);
  }
  expect((await ask(`/${media.id}/1x1/a/b`)).status).toBe(404);
});

test("nothing tells a hidden picture from a missing one", async () => {
  const secret = await upload(plain(30, 30, "blue").png());
  const hidden = await product({ published: false, imageIds: [secret.id] });
  const missing = await whole("/product.template/999999/image");
  expect(missing[0]).toBe(200);
  for (const address of [
    `/product.template/${hidden.id}/image`,
    `/product.product/${hidden.variantId}/image`,
    `/product.template/${hidden.id}/image?unique=${versionOf(secret)}`,
    `/ir.attachment/${secret.id}/datas?unique=${versionOf(secret).slice(0, -1)}`,
    `/${secret.id}`,
    `/product.template/${rose.id}/cost`,
    "/product.template/99999999999999/image",
    "/res.users/1/image",
    "/website.logo",
    "",
  ]) {
    expect(await whole(address), address).toEqual(missing);
  }
  expect((await ask(`/${secret.id}?download=1`)).status).toBe(404);
  expect(await headerOf(bodyOf(ask(`/${secret.id}-${versionOf(secret)}`)))).toMatchObject({ width: 30 });

  vi.spyOn(session, "currentActor").mockResolvedValue(staff);
  expect(await headerOf(bodyOf(ask(`/${secret.id}`)))).toMatchObject({ width: 30 });
  expect(await header("cache-control", `/${secret.id}`)).toBe("private, no-cache");
});

test("an unchanged picture is a 304, by tag or by date", async () => {
  const address = `/${media.id}/50x50`;
  const etag = (await header("etag", address))!;
  const date = (await header("last-modified", address))!;
  const status = async (headers: Record<string, string>) => (await ask(address, headers)).status;
  expect(await status({ "if-none-match": `"other", W/${etag}` })).toBe(304);
  expect(await status({ "if-modified-since": date })).toBe(304);
  expect(await status({ "if-modified-since": "soon" })).toBe(200);
  expect(await status({ "if-modified-since": date, "if-none-match": '"other"' })).toBe(200);
  expect(await status({ "if-none-match": etag, accept: "image/webp" })).toBe(200);
  expect(await header("vary", address)).toBe("Accept");
});

test("a product that changes to an older picture is not a 304", async () => {
  const older = await upload(plain(20, 20).png());
  await db().media.update({ where: { id: older.id }, data: { createdAt: new Date("2020-01-01") } });
  const { id } = await product({ imageIds: [media.id] });
  const address = `/product.template/${id}/image_128`;
  const date = (await header("last-modified", address))!;
  await updateProduct(staff, id, { imageIds: [older.id] });
  expect((await ask(address, { "if-modified-since": date })).status).toBe(200);
});

test("only the current version is immutable, and moving the focal point breaks no address", async () => {
  const { id } = await upload(plain(200, 100, "green").png());
  const before = await db().media.update({ where: { id }, data: { createdAt: new Date("2020-01-01") } });
  const cropped = (version: string) => `/${id}/50x50?crop=1&unique=${version}`;
  const { headers } = await ask(cropped(pictureVersion(before)));
  expect(headers.get("cache-control")).toBe("public, max-age=31536000, immutable");
  expect(await header("cache-control", `/${media.id}?unique=anything`)).toBe("public, no-cache");

  const { picture } = await updateMedia(staff, id, { focalX: 0 });
  const stale = await ask(cropped(pictureVersion(before)));
  expect(stale.headers.get("cache-control")).toBe("public, no-cache");
  for (const name of ["etag", "last-modified"]) expect(stale.headers.get(name)).not.toBe(headers.get(name));
  expect(await header("cache-control", cropped(picture!.version))).toContain("immutable");
  expect((await download(before)).status).toBe(200);
});

test("a download is named for the format that it has", async () => {
  const { headers } = await ask(`/${media.id}/40x0?download=1`, { accept: "image/webp" });
  expect(headers.get("content-disposition")).toBe('attachment; filename="rose.webp"');
});

test("a full queue is a 429, but what is already made is still served", async () => {
  await ask(`/${media.id}/33x0`);
  const usual = MAX_WAITING.odd;
  MAX_WAITING.odd = 0;
  const kept = await ask(`/${media.id}/33x0`);
  const refused = await ask(`/${media.id}/34x0`);
  MAX_WAITING.odd = usual;
  expect([kept.status, refused.status, refused.headers.get("retry-after")]).toEqual([200, 429, "10"]);
});

test("a file that the data folder has lost is logged, and the placeholder is not cached in its place", async () => {
  const logged = vi.spyOn(log(), "error").mockImplementation(() => {});
  const lost = await upload(plain(21, 21).png());
  rmSync(locate("files", lost.checksum));
  expect(await whole(`/${lost.id}-${versionOf(lost)}`)).toEqual(await whole("/999999"));
  expect((await download(lost)).status).toBe(404);
  expect(logged).toHaveBeenCalledTimes(1);
});
