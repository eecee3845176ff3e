import { expect, test, vi } from "vitest";
import { DEMO_SETTING } from "@/modules/base/sites/shop";
import { sitemapXml } from "@/modules/website/seo/sitemap";
import { emit } from "@/platform/addons/events";
import type { Manifest } from "@/platform/addons/manifest";
import { isInstalled } from "@/platform/addons/registry";
import { findAddonRoute } from "@/platform/addons/routes";
import { addonSettings } from "@/platform/addons/settings";
import { db, transaction } from "@/platform/db/client";
import { enqueue } from "@/platform/jobs/queue";
import { writeSetting } from "@/platform/records/settings";
import { loadAddons } from "@/server/addons";
import { user } from "@/testing/accounts";
import { callRoute, workOffJobs } from "@/testing/addons";
import { manifest } from "@/testing/checkout";
import { product, refusal, staff } from "@/testing/shop";
import { installAddon, listAddons, syncAddons, uninstallAddon } from "./install";
import { removeDemoSeeds } from "./seeds";

const build = (addons: Record<string, Partial<Manifest>>) =>
  loadAddons(Object.entries(addons).map(([name, fields]) => ({ ...manifest(name), ...fields })));
const install = (name: string) => installAddon(staff, name);
const uninstall = (name: string) => uninstallAddon(staff, name);
const taxSeed = (name: string) => [{ collection: "taxes" as const, values: { name, amount: "1" } }];
const countTaxes = (name: string) => db().tax.count({ where: { name } });

async function tablesOf(name: string) {
  const rows = await db().$queryRaw<
    { name: string }[]
  >`SELECT tablename::text AS name FROM pg_tables WHERE schemaname = ${`addon_${name}`} ORDER BY 1`;
  return rows.map((row) => row.name);
}

test("dependencies are installed first, once, and cannot go while they are needed", async () => {
  build({ top: { depends: ["middle"] }, middle: { depends: ["base"] }, base: {} });
  expect((await Promise.all([install("top"), install("top")])).flat()).toEqual(["base", "middle", "top"]);
  expect(await refusal(uninstall("middle"))).toMatchObject({
    code: "ADDON_NEEDED",
    params: { needers: "top" },
  });
  expect([await uninstall("top"), await uninstall("top"), await uninstall("middle")]).toEqual([
    true,
    false,
    true,
  ]);
});

test("a bridge installs itself once both sides are there, and stays away once it is removed", async () => {
  build({ bridge: { depends: ["left", "right"], autoInstall: true }, left: {}, right: {} });
  expect([await install("left"), await install("right")]).toEqual([["left"], ["right", "bridge"]]);
  await uninstall("bridge");
  await syncAddons();
  expect(await isInstalled("bridge")).toBe(false);
});

test.each<[Partial<Manifest>, string, object]>([
  [{ depends: ["blocked"] }, "ADDON_CYCLE", { cycle: "blocked → blocked" }],
  [{ depends: ["gone"] }, "ADDON_DEPENDENCY_MISSING", { name: "gone" }],
  [{ installable: false }, "ADDON_NOT_INSTALLABLE", { name: "blocked" }],
  [{ external: { packages: ["zod", "not-here"] } }, "ADDON_REQUIREMENT", { what: "not-here" }],
  [{ external: { programs: ["node", "not-here"] } }, "ADDON_REQUIREMENT", { what: "not-here" }],
  [{ external: { environment: ["PATH", "NOT_HERE"] } }, "ADDON_REQUIREMENT", { what: "NOT_HERE" }],
])("%j is listed and refused with %s", async (fields, code, params) => {
  build({ blocked: { autoInstall: true, ...fields } });
  await syncAddons();
  expect(await refusal(install("blocked"))).toMatchObject({ code, params });
  expect(await listAddons(staff)).toMatchObject([{ installed: false, problem: { code, params } }]);
});

test("only administrators install and uninstall", async () => {
  const sales = await user("sales");
  for (const change of [installAddon, uninstallAddon])
    expect(() => change(sales, "base")).toThrow(expect.objectContaining({ code: "FORBIDDEN" }));
});

test("hooks run around its tables and data, which go with it, as do its settings", async () => {
  const seen: unknown[] = [];
  const look = async () => void seen.push([await tablesOf("full"), await countTaxes("Full")]);
  build({
    full: {
      tables: ["CREATE TABLE note (id int)"],
      data: taxSeed("Full"),
      preInstall: look,
      postInstall: look,
      uninstall: look,
    },
  });
  const settings = addonSettings("full", { word: { kind: "text", usual: "usual" } });
  await install("full");
  await settings.update(staff, { word: "changed" });
  await uninstall("full");
  await look();
  expect(seen).toEqual([
    [[], 0],
    [["note"], 1],
    [["note"], 1],
    [[], 0],
  ]);
  await install("full");
  expect([await tablesOf("full"), await settings.load()]).toEqual([["note"], { word: "usual" }]);
});

test("data that the merchant relies on stays", async () => {
  build({ relied: { data: taxSeed("Relied") } });
  await install("relied");
  await product({ taxIds: [(await db().tax.findFirstOrThrow({ where: { name: "Relied" } })).id] });
  expect([await uninstall("relied"), await countTaxes("Relied")]).toEqual([true, 1]);
});

test("demo data comes only into a demo shop, and leaves with the demo", async () => {
  build({ early: { demo: taxSeed("Sample") }, late: { data: taxSeed("Real"), demo: taxSeed("Sample") } });
  await install("early");
  await writeSetting(DEMO_SETTING, {});
  await install("late");
  expect(await countTaxes("Sample")).toBe(1);
  await transaction(() => removeDemoSeeds(staff));
  expect([await countTaxes("Sample"), await countTaxes("Real")]).toEqual([0, 1]);
});

test("a later version's new statements run at the next start", async () => {
  const tables = ["CREATE TABLE one (id int)", "CREATE TABLE two (id int)"];
  build({ growing: { tables: tables.slice(0, 1) } });
  await install("growing");
  build({ growing: { version: "2.0.0", tables } });
  await syncAddons();
  await syncAddons();
  expect(await tablesOf("growing")).toEqual(["one", "two"]);
});

test.each<[string, Partial<Manifest>]>([
  ["a hook", { postInstall: () => Promise.reject(new Error("No")) }],
  ["a table", { tables: ["CREATE TABLE fine (id int)", "CREATE NONSENSE"] }],
  ["its data", { data: [...taxSeed("Lost"), { collection: "taxes", values: {} }] }],
])("an install that fails in %s leaves nothing, not even its dependency", async (_, fault) => {
  const goods = { tables: ["CREATE TABLE fine (id int)"], data: taxSeed("Lost") };
  build({ broken: { ...goods, depends: ["sound"], ...fault }, sound: goods });
  expect(await refusal(install("broken"))).toMatchObject({
    code: "ADDON_FAILED",
    params: { name: "broken", cause: expect.stringMatching(/\w/) },
  });
  expect([await tablesOf("broken"), await tablesOf("sound"), await countTaxes("Lost")]).toEqual([[], [], 0]);
  expect(await db().addon.count({ where: { name: { in: ["broken", "sound"] } } })).toBe(0);
});

test("jobs, events, routes and sitemap entries count only while it is installed", async () => {
  const run = vi.fn(async () => {});
  const hear = vi.fn(async () => {});
  const job = { name: "busy_job", run };
  build({
    busy: {
      jobs: [job],
      events: { "order.paid": hear },
      routes: [
        {
          methods: ["GET"],
          path: "/busy/:id",
          access: "public",
          handle: async ({ params }) => Response.json(params),
        },
      ],
      sitemap: {
        models: [],
        async *entries() {
          yield [{ paths: "/busy-page" }];
        },
      },
    },
  });
  async function queueWork() {
    await enqueue(job, {});
    await emit([{ name: "order.paid", id: 1, before: {}, after: {} }]);
  }
  async function effects() {
    await workOffJobs();
    const isListed = [...(await sitemapXml(null))!].join("").includes("/busy-page");
    return [
      run.mock.calls.length,
      hear.mock.calls.length,
      (await findAddonRoute("GET", "/busy/7")) !== null,
      isListed,
    ];
  }

  await queueWork();
  expect(await effects()).toEqual([0, 0, false, false]);
  await install("busy");
  await queueWork();
  expect(await effects()).toEqual([1, 1, true, true]);
  expect(await (await callRoute("GET", "/busy/7")).json()).toEqual({ id: "7" });
  await queueWork();
  await uninstall("busy");
  expect(await effects()).toEqual([1, 1, false, false]);
});
