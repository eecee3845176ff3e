import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { findImage } from "@/modules/goods/catalog/images";
import { getProduct, updateProduct } from "@/modules/goods/catalog/products";
import { rendition } from "@/modules/base/media/rendition";
import { findSite } from "@/modules/base/sites/shop";
import { ANONYMOUS } from "@/platform/access/access";
import { config } from "@/platform/runtime/config";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { download } from "@/platform/net/download";
import { refusal, staff } from "@/testing/shop";
import { fetchProductImages } from "./images";
import { importFile } from "./import-file";

const photo = await sharp({ create: { width: 200, height: 300, channels: 3, background: "red" } })
  .withMetadata({ orientation: 6 })
  .jpeg()
  .toBuffer();
const asked: string[] = [];
const server = createServer((request, response) => {
  asked.push(request.url!);
  if (request.url === "/moved") response.writeHead(302, { location: "/photo.jpg" }).end();
  else if (request.url === "/loop") response.writeHead(302, { location: "/loop" }).end();
  else if (request.url === "/photo.jpg") response.end(photo);
  else if (request.url === "/page") response.end("<html></html>");
  else response.writeHead(404).end();
}).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(() => void server.close());

test("a private address is refused before any request is made", async () => {
  config().allowPrivateDownloads = false;
  for (const host of ["127.0.0.1", "localhost", "2130706433"]) {
    expect((await refusal(download(`${origin.replace("127.0.0.1", host)}/guarded`, 1000))).code).toBe(
      "PRIVATE_ADDRESS",
    );
  }
  expect(asked).not.toContain("/guarded");
});

test("downloads are limited in size and in redirects", async () => {
  config().allowPrivateDownloads = true;
  expect((await refusal(download(`${origin}/photo.jpg`, 10))).code).toBe("TOO_BIG");
  expect((await refusal(download(`${origin}/loop`, 10))).code).toBe("TOO_MANY_REDIRECTS");
});

test("pictures arrive by a job, past dead addresses, and are public only while the product is", async () => {
  config().allowPrivateDownloads = true;
  const rows = [`rose,Rose,1,${origin}/gone,`, `rose,,,${origin}/page,`, `rose,,,${origin}/moved,A red rose`];
  const file = Buffer.from(["Handle,Title,Variant Price,Image Src,Image Alt Text", ...rows].join("\n"));
  expect(await importFile(staff, file, { filename: "a.csv", images: true })).toMatchObject({
    created: 1,
    imagesQueued: 3,
  });
  await runDueJobs([fetchProductImages]);

  const { id, imageIds } = await getProduct(staff, (await db().product.findFirstOrThrow()).id);
  const site = await findSite();
  const seen = () =>
    Promise.all(
      [
        { model: "product.template", id },
        { model: "ir.attachment", id: imageIds[0]! },
      ].map((owner) => findImage(ANONYMOUS, site, owner)),
    );
  const [media] = await seen();
  expect([imageIds.length, media]).toMatchObject([1, { alt: "A red rose", width: 300, height: 200 }]);
  const sizeAt = async (width: number) =>
    sharp(await rendition(media!, { width, height: 0 }, "webp")).metadata();
  expect([await sizeAt(150), await sizeAt(1024)]).toMatchObject([
    { width: 150, height: 100 },
    { width: 300, height: 200 },
  ]);

  await updateProduct(staff, id, { published: false });
  expect(await seen()).toEqual([null, null]);
});
