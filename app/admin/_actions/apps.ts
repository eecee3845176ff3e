"use server";

import type { Outcome } from "@/components/ui/failure";
import { installAddon, uninstallAddon } from "@/modules/setup/addons/install";
import { findProvider, providerSettings } from "@/modules/selling/payments/providers";
import { admit } from "@/platform/access/access";
import { installedAddons } from "@/platform/addons/registry";
import { addonSettings } from "@/platform/addons/settings";
import { refuse } from "@/platform/errors/refusal";
import { writeAs } from "../_lib/staff";

export async function addAddon(name: string): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => installAddon(actor, String(name)));
}

export async function removeAddon(name: string): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => uninstallAddon(actor, String(name)));
}

export async function saveAddonSettings(name: string, input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", async (actor) => {
    const [addon] = await installedAddons((one) => one.name === name);
    return addonSettings(name, addon?.settings ?? refuse("NOT_FOUND")).update(actor, input);
  });
}

export async function saveProvider(code: string, input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", async (actor) =>
    providerSettings((await findProvider(code)) ?? refuse("NOT_FOUND")).update(actor, input),
  );
}

/** Every add-on's actions come through here, so that none can be reached once its add-on is uninstalled. */
export async function runAddonAction(
  addon: string,
  name: string,
  ...args: unknown[]
): Promise<Outcome<unknown>> {
  return writeAs("staff", async (actor) => {
    const [manifest] = await installedAddons((one) => one.name === addon);
    const action = new Map(Object.entries(manifest?.actions ?? {})).get(name) ?? refuse("NOT_FOUND");
    admit(actor, action.access);
    return action.run(actor, ...(args as never[]));
  });
}
