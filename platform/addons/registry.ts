import { remembered } from "../cache/memo";
import { db } from "../db/client";
import { setAddonMessages } from "../language/i18n";
import type { Job } from "../jobs/queue";
import type { Problem } from "../errors/refusal";
import { singleton } from "../runtime/singleton";
import type { Manifest } from "./manifest";
import { loadingOrder } from "./order";

const registry = singleton("addons", () => ({
  all: [] as Manifest[],
  loadable: [] as Manifest[],
  problems: new Map<string, Problem>(),
}));

/** Each process is told once which add-ons were built in. The database records which are installed. */
export function registerAddons(all: Manifest[]): void {
  const { sound, problems } = loadingOrder(all);
  Object.assign(registry, { all, loadable: sound, problems });
  setAddonMessages(Object.fromEntries(all.map(({ name, messages }) => [name, messages])));
}

export function knownAddons(): Manifest[] {
  return registry.all;
}

/** In dependency order, whether installed or not. */
export function loadableAddons(): Manifest[] {
  return registry.loadable;
}

export function addonProblem(name: string): Problem | null {
  return registry.problems.get(name) ?? null;
}

/** Read from the database, so installing an add-on needs no restart. */
export async function installedAddons(
  having: (addon: Manifest) => unknown = () => true,
): Promise<Manifest[]> {
  const candidates = registry.loadable.filter(having);
  if (candidates.length === 0) return [];
  const rows = await remembered("add-ons", () =>
    db().addon.findMany({ where: { installed: true }, select: { name: true } }),
  );
  return candidates.filter(({ name }) => rows.some((row) => row.name === name));
}

export async function isInstalled(name: string): Promise<boolean> {
  return (await installedAddons((addon) => addon.name === name)).length > 0;
}

/** Every add-on's jobs. Those of one that is not installed do nothing. */
export function addonJobs(): Job<never>[] {
  return registry.loadable.flatMap(({ name, jobs = [] }) =>
    jobs.map((job) => ({
      ...job,
      run: async (payload: never) => ((await isInstalled(name)) ? job.run(payload) : undefined),
    })),
  );
}

/** Where an add-on's own tables are. */
export function addonSchema(name: string): string {
  return `addon_${name.replace(/\W/g, "_")}`;
}
