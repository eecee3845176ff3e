import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { Readable } from "node:stream";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { config } from "@/platform/runtime/config";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { xlsxBytes } from "@/platform/tables/write-xlsx";
import { exported, lines, named, NO_CHANGE, run } from "@/testing/imports";
import { product, refusal, staff } from "@/testing/shop";
import { fetchProductImages } from "./images";
import { getRun } from "./run-record";

beforeEach(() => db().product.deleteMany());

test("a German 1.234,56 is 1234.56, and a lone 1,234 is asked about", async () => {
  await run("Name;Preis\nVase;1.234,56");
  expect((await named("Vase")).listPrice).toBe("1234.56");
  expect((await refusal(run("Name;Preis\nVase;1,234"))).code).toBe("AMBIGUOUS_NUMBER");
});

test("a workbook's numeric cell is a number already, whatever the decimal mark", async () => {
  const rows = [
    ["Name", "Preis"],
    ["Vase", { number: "12.5" }],
    ["Urne", "1.250,5"],
  ];
  await run(await buffer(xlsxBytes(Readable.from([rows]))), { decimalMark: "," });
  expect([(await named("Vase")).listPrice, (await named("Urne")).listPrice]).toEqual(["12.50", "1250.50"]);
});

test("a byte-order mark and stray whitespace are no part of the first heading", async () =>
  expect((await run("\n\t\ufeffID,Name,Price\n7,Vase,1")).columns[0]).toMatchObject({
    heading: "ID",
    field: "externalId",
  }));

test.each(["csv", "xlsx"])("our own %s export of a tiny price imports with no change", async (format) => {
  await run("Name,Price\nSeed,7.7e-05");
  expect((await named("Seed")).listPrice).toBe("0.000077");
  expect(await run(await exported("products", format))).toMatchObject({ ...NO_CHANGE, unchanged: 1 });
});

test.each(["csv", "xlsx"])("a barcode's leading zeros survive %s", async (format) => {
  await product({ variants: [{ sku: "007", barcode: "0012345678905" }] });
  const file = await exported("products", format);
  await db().product.deleteMany();
  await run(file);
  expect((await named("Rose")).variants).toMatchObject([{ sku: "007", barcode: "0012345678905" }]);
});

test("one import updates a parent and adds a variant, in any row order", async () => {
  const head = "Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)";
  const sized = (size: string) => `variation,T-${size},,10,TEE,Size,${size}`;
  await run(lines(head, "variable,TEE,Tee,,,Size,", sized("S"), sized("M")));
  const later = lines(head, sized("L"), "variable,TEE,Soft tee,,,Size,");
  expect([await run(later), await run(later)]).toMatchObject([{ updated: 1 }, { unchanged: 1 }]);
  expect((await named("Soft tee")).variants.map(({ sku }) => sku)).toEqual(["T-S", "T-M", "T-L"]);
});

test("a new price is saved beside a dead image address, with one warning", async () => {
  const server = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  config().allowPrivateDownloads = true;
  await product({ variants: [{ sku: "R" }] });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/gone.jpg`;
  const { id } = await run(`SKU,Price,Image\nR,12,${url}`, { images: true });
  await runDueJobs([fetchProductImages]);
  expect((await named("Rose")).listPrice).toBe("12.00");
  expect((await getRun(staff, id!)).imageWarnings).toMatchObject([{ row: 2, code: "IMAGE_FAILED" }]);
});
