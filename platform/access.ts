import { refuse } from "./refusal";

export const ROLES = ["admin", "editor", "sales", "customer"] as const;
export type Role = (typeof ROLES)[number];

export type Actor =
  | { kind: "anonymous" }
  | { kind: "system"; name: string }
  | { kind: "apiKey"; id: number; name: string; role: Role };

export type Permission = "catalog" | "pricing" | "orders" | "customers" | "content" | "settings";

const GRANTS: Record<Role, readonly Permission[]> = {
  admin: ["catalog", "pricing", "orders", "customers", "content", "settings"],
  sales: ["catalog", "pricing", "orders", "customers"],
  editor: ["content"],
  customer: [],
};

export const ANONYMOUS: Actor = { kind: "anonymous" };

/** The shop itself, or whoever has its command line. The name appears in record history. */
export function systemActor(name: string): Actor {
  return { kind: "system", name };
}

export function can(actor: Actor, permission: Permission): boolean {
  if (actor.kind === "anonymous") return false;
  return actor.kind === "system" || GRANTS[actor.role].includes(permission);
}

export function authorize(actor: Actor, permission: Permission): void {
  if (!can(actor, permission)) refuse(actor.kind === "anonymous" ? "UNAUTHENTICATED" : "FORBIDDEN");
}
