import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import {
  type Actor,
  announce,
  authorize,
  browse,
  db,
  type Manifest,
  parseInput,
  type RecordKind,
  refuse,
  text,
  transaction,
} from "@/kit";
import { ruleLog } from "@/modules/office/automation/fire";
import { automationRules } from "@/modules/office/automation/rules";
import { ownInbox } from "@/modules/office/conversations/inbox";
import { searchEverything } from "@/modules/office/palette/look-up";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { uninstallAddon } from "@/modules/setup/addons/install";
import { runRules } from "@/modules/office/automation/triggers";
import { runDueJobs } from "@/platform/jobs/runner";
import { user } from "@/testing/accounts";
import { withAddon } from "@/testing/addons";
import { keyFor, startApi } from "@/testing/api";
import { manifest } from "@/testing/checkout";
import { staff } from "@/testing/shop";

interface Van {
  id: number;
  plate: string;
  note: string;
}

const vanInput = z.strictObject({ plate: text(20), note: text(200) }).partial();
const allVans = () => db().$queryRaw<Van[]>`SELECT * FROM addon_fleet.vans ORDER BY id`;

async function getVan(actor: Actor, id: number): Promise<Van> {
  authorize(actor, "orders");
  return (await allVans()).find((van) => van.id === id) ?? refuse("NOT_FOUND");
}

function saveVan(actor: Actor, id: number | null, input: unknown): Promise<Van> {
  authorize(actor, "orders");
  return transaction(async () => {
    const before = id ? await getVan(actor, id) : null;
    const { plate = "", note = "" } = { ...before, ...parseInput(vanInput, input) };
    const [after] = await db().$queryRaw<[Van]>`
      INSERT INTO addon_fleet.vans VALUES (coalesce(${id}::int, nextval('addon_fleet.vans_id_seq')), ${plate}, ${note})
      ON CONFLICT (id) DO UPDATE SET plate = excluded.plate, note = excluded.note RETURNING *`;
    await announce(actor, { model: "van", id: after.id, before, after });
    return after;
  });
}

function deleteVan(actor: Actor, id: number): Promise<void> {
  return transaction(async () => {
    const before = await getVan(actor, id);
    await db().$executeRaw`DELETE FROM addon_fleet.vans WHERE id = ${id}`;
    await announce(actor, { model: "van", id, before, after: null });
  });
}

const vanKind: RecordKind = {
  name: "van",
  table: "vans",
  permission: "orders",
  list: "/admin/apps/fleet/vans",
  href: (id) => `/admin/apps/fleet/vans?open=${id}`,
  get: getVan,
  update: saveVan,
  search: {
    find: async ({ search = "", ids }) =>
      (await allVans())
        .filter(({ id, plate }) => ids?.includes(id) ?? plate.includes(search))
        .map(({ id, plate, note }) => ({ id, label: plate, detail: note })),
  },
  history: true,
  conversation: true,
  webhooks: true,
  automation: { fields: { plate: "text", note: "text" }, dates: [], settable: ["note"] },
  exports: {
    vans(actor, query) {
      authorize(actor, "orders");
      return browse<object, Van>(query, {
        sorts: { created: "id" },
        defaultSort: "created",
        search: () => ({}),
        count: async () => (await allVans()).length,
        find: allVans,
      });
    },
  },
  api: {
    collection: "vans",
    search: ["plate"],
    schemas: { create: vanInput, update: vanInput },
    create: (actor, input) => saveVan(actor, null, input),
    remove: deleteVan,
  },
};

const fleet: Manifest = {
  ...manifest("fleet"),
  messages: { en: { title: "Fleet", description: "Vans", kinds: { van: { name: "Van" } } } },
  tables: ["CREATE TABLE vans (id serial PRIMARY KEY, plate text NOT NULL, note text NOT NULL)"],
  kinds: [vanKind],
};

const { call, admin } = await startApi();
const newVan = (plate: string) => saveVan(staff, null, { plate });
beforeAll(() => withAddon(fleet));

test("an add-on's kind gets REST routes, which check its permission and are described", async () => {
  const { status, body: van } = await admin("POST /vans", { plate: "REST 1" });
  expect(status).toBe(201);
  await newVan("OTHER 1");
  expect((await admin(`PATCH /vans/${van.id}`, { note: "Dented" })).body.note).toBe("Dented");
  expect((await admin("GET /vans?q=rest&updatedSince=2020-01-01")).body.items).toEqual([
    { ...van, note: "Dented" },
  ]);
  const asEditor = { authorization: `Bearer ${await keyFor("editor")}` };
  expect((await admin("GET /vans", undefined, asEditor)).status).toBe(403);
  expect((await call("GET /openapi.json")).body.paths).toHaveProperty(["/admin/vans/{id}"]);
});

test("it has a history, an export and a place in the palette", async () => {
  const { id } = await newVan("FIND 1");
  await saveVan(staff, id, { note: "Serviced" });
  expect((await admin(`GET /history/van/${id}`)).body.items).toMatchObject([
    { action: "updated", fields: [{ name: "note", before: "", after: "Serviced" }] },
    { action: "created" },
  ]);
  expect((await admin("GET /exports/vans")).text).toContain(`${id},FIND 1,Serviced`);
  expect(await searchEverything(staff, "FIND")).toMatchObject([
    { kind: "van", kindLabel: "Van", label: "FIND 1", href: `/admin/apps/fleet/vans?open=${id}` },
  ]);
  expect(await searchEverything(await user("editor"), "FIND")).toEqual([]);
});

test("it has a conversation, which reaches the inbox and is deleted with the record", async () => {
  const { id } = await newVan("TALK 1");
  const colleague = await user("sales");
  await admin(`PUT /threads/van/${id}/followers`, { userId: colleague.id });
  await admin(`POST /threads/van/${id}/messages`, { kind: "note", text: "Needs tyres" });
  expect((await admin(`GET /threads/van/${id}`)).body.messages).toMatchObject([{ text: "Needs tyres" }]);
  expect((await ownInbox(colleague)).news).toMatchObject([
    { title: "TALK 1", href: `/admin/apps/fleet/vans?open=${id}` },
  ]);
  await admin(`DELETE /vans/${id}`);
  expect(await db().message.count({ where: { text: "Needs tyres" } })).toBe(0);
  expect((await admin(`GET /threads/van/${id}`)).status).toBe(404);
});

test("a rule can watch it and change it", async () => {
  const rule = await automationRules.create(staff, {
    name: "Inspect",
    active: true,
    model: "van",
    conditions: [{ field: "plate", operator: "contains", value: "RULE" }],
    actions: [{ type: "set", field: "note", value: "To inspect" }],
  });
  const { id } = await newVan("RULE 1");
  await runDueJobs([runRules]);
  expect(await ruleLog(staff, rule.id)).toMatchObject([{ outcome: "done", recordId: id }]);
  expect((await getVan(staff, id)).note).toBe("To inspect");
});

test("a webhook can listen for it", async () => {
  // The delivery is only queued. No job runs after this, so nothing is sent.
  const hook = await webhooks.create(staff, { url: "https://hooks.example/vans", events: ["van.*"] });
  await newVan("HOOK 1");
  expect(await db().webhookDelivery.findMany({ where: { webhookId: hook.id } })).toMatchObject([
    { event: "van.created" },
  ]);
  const refused = await admin("POST /webhooks", { url: hook.url, events: ["lorry.*"] });
  expect(refused.body.error).toMatchObject({ code: "INVALID_CHOICE", field: "events.0" });
  const described = (await call("GET /openapi.json")).body.paths["/admin/webhooks"];
  expect(JSON.stringify(described)).toContain('"van.created"');
});

test("once the add-on is uninstalled, its kind is gone", async () => {
  await uninstallAddon(staff, "fleet");
  for (const path of ["/vans", "/history/van/1", "/threads/van/1"])
    expect((await admin(`GET ${path}`)).status).toBe(404);
  expect((await admin("GET /exports/vans")).body.error.code).toBe("INVALID_CHOICE");
  expect(await searchEverything(staff, "FIND")).toEqual([]);
});
