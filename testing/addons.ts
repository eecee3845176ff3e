import { installAddon } from "@/modules/setup/addons/install";
import { findProvider, providerSettings } from "@/modules/selling/payments/providers";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import type { Manifest } from "@/platform/addons/manifest";
import { addonJobs, knownAddons } from "@/platform/addons/registry";
import { findAddonRoute } from "@/platform/addons/routes";
import { runDueJobs } from "@/platform/jobs/runner";
import { loadAddons } from "@/server/addons";
import { JOBS } from "@/server/jobs";
import { staff } from "./shop";

/** Builds these add-ons in beside the real ones, and installs the first. */
export async function withAddon(...added: Manifest[]) {
  loadAddons([...knownAddons().filter(({ name }) => !added.some((one) => one.name === name)), ...added]);
  return installAddon(staff, added[0]!.name);
}

export const workOffJobs = () => runDueJobs([...JOBS, ...addonJobs()]);

export const configureProvider = async (code: string, values: object) =>
  providerSettings((await findProvider(code))!).update(staff, values);

/** Calls an add-on's route as the server would, for a guest. */
export async function callRoute(
  method: string,
  address: string,
  body = "",
  headers: Record<string, string> = {},
  actor: Actor = ANONYMOUS,
) {
  const { route, params } = (await findAddonRoute(method, address))!;
  const url = new URL(address, "http://localhost");
  return route.handle({
    request: new Request(url, { method, headers }),
    actor,
    params,
    query: Object.fromEntries(url.searchParams),
    text: async () => body,
    form: () =>
      new Response(body, { headers: { "content-type": "application/x-www-form-urlencoded" } }).formData(),
    language: async () => "en",
  });
}
