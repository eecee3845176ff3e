import { addonSchema, isInstalled } from "../addons/registry";
import { Prisma } from "../db/client";
import { refuse } from "../errors/refusal";
import { SetupError } from "../errors/setup-error";
import { singleton } from "../runtime/singleton";
import type { RecordKind } from "./kind";

declare module "@/platform/addons/manifest" {
  interface Manifest {
    kinds?: RecordKind[];
  }
}

export interface RegisteredKind extends RecordKind {
  /** The add-on that declared it. */
  addon?: string;
}

const registry = singleton("record kinds", () => ({ byName: new Map<string, RegisteredKind>() }));

/** Each process calls this as it starts, so nothing may read the registry while modules are loading. */
export function registerKinds(
  core: readonly RecordKind[],
  addons: { name: string; kinds?: RecordKind[] }[],
): void {
  const added = addons.flatMap(({ name, kinds = [] }) => kinds.map((kind) => ({ ...kind, addon: name })));
  const byName = new Map<string, RegisteredKind>();
  for (const kind of [...core, ...added]) {
    if (byName.has(kind.name))
      throw new SetupError(`Two kinds of record are named "${kind.name}". Rename one.`);
    byName.set(kind.name, kind);
  }
  registry.byName = byName;
}

/** Those of add-ons that are not installed are included. */
export function knownKinds(): RegisteredKind[] {
  return [...registry.byName.values()];
}

export function findKind(name: string): RegisteredKind | undefined {
  return registry.byName.get(name);
}

export function kindNamed(name: string): RegisteredKind {
  return findKind(name) ?? refuse("NOT_FOUND");
}

async function isAvailable({ addon }: RegisteredKind): Promise<boolean> {
  return !addon || isInstalled(addon);
}

/** The core's kinds, and those of installed add-ons. */
export async function availableKinds(): Promise<RegisteredKind[]> {
  const available = [];
  for (const kind of knownKinds()) if (await isAvailable(kind)) available.push(kind);
  return available;
}

/** Refuses a kind whose add-on is not installed, since its table does not exist. */
export async function availableKind(name: string): Promise<RegisteredKind> {
  const kind = kindNamed(name);
  return (await isAvailable(kind)) ? kind : refuse("NOT_FOUND");
}

export function listHref(kind: RecordKind): string {
  return kind.list ?? "/admin";
}

export function recordHref(kind: RecordKind, id: number): string {
  return kind.href?.(id) ?? `${listHref(kind)}/${id}`;
}

export function tableSql({ addon, table }: RegisteredKind): Prisma.Sql {
  return Prisma.raw(addon ? `"${addonSchema(addon)}"."${table}"` : `"${table}"`);
}
