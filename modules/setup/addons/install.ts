import { refuseOpenPayments } from "@/modules/selling/payments/providers";
import { type Actor, authorize, systemActor } from "@/platform/access/access";
import type { Manifest } from "@/platform/addons/manifest";
import { inDependencyOrder } from "@/platform/addons/order";
import { addonProblem, installedAddons, knownAddons, loadableAddons } from "@/platform/addons/registry";
import { settingPrefix } from "@/platform/addons/settings";
import { announce } from "@/platform/records/changes";
import { distinct } from "@/platform/values/collections";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { describeProblem } from "@/platform/language/i18n";
import { log } from "@/platform/logging/log";
import { isRefusal, type Problem, refuse, refuseIfAny } from "@/platform/errors/refusal";
import { errorMessage } from "@/platform/errors/setup-error";
import { unmetRequirement } from "./requirements";
import { createSeeds, removeSeeds, type Seed } from "./seeds";
import { dropTables, migrateTables } from "./tables";

export interface AddonStatus extends Pick<
  Manifest,
  "name" | "version" | "description" | "author" | "licence" | "category"
> {
  depends: string[];
  installed: boolean;
  /** Why it cannot be installed. */
  problem: Problem | null;
}

export async function listAddons(actor: Actor): Promise<AddonStatus[]> {
  authorize(actor, "settings");
  const rows = await db().addon.findMany({ where: { installed: true } });
  return knownAddons().map((addon) => {
    const { name, version, description, author, licence, category, depends = [] } = addon;
    const installed = rows.some((row) => row.name === name);
    return {
      name,
      installed,
      version,
      description,
      author,
      licence,
      category,
      depends,
      problem: addonProblem(name) ?? unmetRequirement(addon),
    };
  });
}

/** Names the add-on, since its own error may not. */
async function onBehalfOf(name: string, work: () => Promise<void>): Promise<void> {
  await work().catch((error: unknown) => {
    if (isRefusal(error) && error.code === "ADDON_REFUSED") throw error;
    const cause = isRefusal(error)
      ? describeProblem(error.problems[0])
      : errorMessage(error).trim().split("\n").at(-1);
    refuse("ADDON_FAILED", undefined, { name, cause: cause ?? "" });
  });
}

async function installOne(actor: Actor, addon: Manifest): Promise<void> {
  const { name, version } = addon;
  refuseIfAny(distinct([unmetRequirement(addon)]));
  await onBehalfOf(name, async () => {
    await addon.preInstall?.(actor);
    const state = {
      version,
      installed: true,
      migrations: await migrateTables(addon, 0),
      records: await createSeeds(actor, addon),
    };
    await db().addon.upsert({ where: { name }, create: { name, ...state }, update: state });
    await addon.postInstall?.(actor);
  });
  await announce(actor, { model: "addon", id: 0, before: null, after: { name, version } });
}

/** Installs the automatic add-ons that have never been installed and whose dependencies now are. */
async function installAutomatic(actor: Actor): Promise<string[]> {
  const rows = await db().addon.findMany();
  const installed = new Set(rows.flatMap((row) => (row.installed ? [row.name] : [])));
  const added: string[] = [];
  for (const addon of loadableAddons()) {
    const isDue =
      addon.autoInstall &&
      !rows.some(({ name }) => name === addon.name) &&
      (addon.depends ?? []).every((name) => installed.has(name));
    if (!isDue || unmetRequirement(addon)) continue;
    await installOne(actor, addon);
    installed.add(addon.name);
    added.push(addon.name);
  }
  return added;
}

/** Installs it and what it depends on in one transaction, tables included. Gives the names of all that were installed. */
export function installAddon(actor: Actor, name: string): Promise<string[]> {
  authorize(actor, "settings");
  return transaction(async () => {
    await lockName("addons");
    const installed = await installedAddons();
    const missing = inDependencyOrder(knownAddons(), [name]).filter((addon) => !installed.includes(addon));
    for (const addon of missing) await installOne(actor, addon);
    return [...missing.map((addon) => addon.name), ...(await installAutomatic(actor))];
  });
}

/** Removes its tables, settings and data. False if it was not installed. */
export function uninstallAddon(actor: Actor, name: string): Promise<boolean> {
  authorize(actor, "settings");
  return transaction(async () => {
    await lockName("addons");
    const addon =
      knownAddons().find((one) => one.name === name) ?? refuse("UNKNOWN_ADDON", undefined, { name });
    const row = await db().addon.findUnique({ where: { name, installed: true } });
    if (!row) return false;
    const needers = await installedAddons(({ depends }) => depends?.includes(name));
    if (needers.length > 0)
      refuse("ADDON_NEEDED", undefined, { name, needers: needers.map((one) => one.name).join(", ") });
    await refuseOpenPayments(addon);
    await onBehalfOf(name, async () => {
      await addon.uninstall?.(actor);
      await removeSeeds(actor, row.records as Seed[]);
      await dropTables(name);
      await db().mail.deleteMany({ where: { thread: { addon: name } } });
      await db().thread.deleteMany({ where: { addon: name } });
    });
    await db().setting.deleteMany({ where: { key: { startsWith: settingPrefix(name) } } });
    await db().addon.update({ where: { name }, data: { installed: false, migrations: 0, records: [] } });
    await announce(actor, { model: "addon", id: 0, before: { name }, after: null });
    return true;
  });
}

/** At every start: brings the installed add-ons' tables up to date, and installs those that install themselves. */
export async function syncAddons(): Promise<void> {
  await transaction(async () => {
    await lockName("addons");
    const rows = await db().addon.findMany({ where: { installed: true } });
    for (const { name } of rows) {
      const problem = knownAddons().some((one) => one.name === name)
        ? addonProblem(name)
        : { code: "UNKNOWN_ADDON" as const, params: { name } };
      if (problem) log("addons").warn(`An installed add-on is switched off. ${describeProblem(problem)}`);
    }
    for (const addon of await installedAddons()) {
      const { name, version, tables = [] } = addon;
      const row = rows.find((one) => one.name === name);
      if (!row || (row.version === version && row.migrations >= tables.length)) continue;
      await onBehalfOf(
        name,
        async () =>
          void (await db().addon.update({
            where: { name },
            data: { version, migrations: await migrateTables(addon, row.migrations) },
          })),
      );
    }
  });
  // The merchant did not ask for these add-ons, so one that fails must not keep the shop from starting.
  await transaction(async () => {
    await lockName("addons");
    await installAutomatic(systemActor("Caselot"));
  }).catch((error: unknown) =>
    isRefusal(error) ? log("addons").warn(describeProblem(error.problems[0])) : Promise.reject(error),
  );
}
