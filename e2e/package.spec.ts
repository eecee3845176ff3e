import { execFile } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { buyer, connect, expect, test } from "./support/fixtures";

const root = path.resolve(import.meta.dirname, "..");
const npm = async (cwd: string, ...args: string[]) =>
  (await promisify(execFile)("npm", args, { cwd, maxBuffer: 2 ** 26 })).stdout.trim();

const SOURCES = {
  "the tarball": async (folder: string) =>
    path.join(folder, await npm(root, "pack", "--silent", "--pack-destination", folder)),
  "a git address": async () => `git+${pathToFileURL(root).href}`,
};

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`${name} installs elsewhere, serves the demo and takes an order @package`, async ({ fresh }) => {
    test.setTimeout(900_000);
    writeFileSync(path.join(fresh.folder, "package.json"), "{}");
    mkdirSync(path.join(fresh.folder, "source"));
    await npm(fresh.folder, "install", "--ignore-scripts", await sourceIn(path.join(fresh.folder, "source")));
    await fresh.startInstalled();
    const shop = await connect(fresh);
    const { url, variants } = (await shop.api("GET", "/products?q=rose")).body.items[0];
    const html = await (await fetch(shop.url + url)).text();
    expect(await (await fetch(shop.url + /href="([^"]+\.css)"/.exec(html)![1])).text()).toContain(
      ".page-width",
    );
    const { token } = (await shop.api("POST", "/carts", {})).body;
    await shop.api("POST", `/carts/${token}/lines`, {
      variantId: variants[0].id,
      quantity: variants[0].ladder[0].from,
    });
    const order = await shop.api("POST", `/carts/${token}/checkout`, {
      ...buyer,
      address: { ...buyer.address, region: "OR" },
    });
    expect(order.status).toBe(201);
    const [invoice] = (await shop.admin("PATCH", `/admin/orders/${order.body.id}`, { paid: true })).body
      .invoices;
    expect((await fetch(shop.url + invoice.url)).headers.get("content-type")).toBe("application/pdf");
    expect(
      [".caselot/postgres", "node_modules/caselot/.caselot"].map((one) =>
        existsSync(path.join(fresh.folder, one)),
      ),
    ).toEqual([true, false]);
  });
}
