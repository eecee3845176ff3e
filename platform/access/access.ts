import { refuse } from "../errors/refusal";

export const ROLES = ["admin", "editor", "sales", "customer"] as const;
export type Role = (typeof ROLES)[number];

export type Actor =
  | { kind: "anonymous" }
  | { kind: "system"; name: string }
  | { kind: "user"; id: number; name: string; role: Role; customerId: number | null }
  | { kind: "apiKey"; id: number; name: string; role: Role };

export type Permission =
  "catalog" | "pricing" | "orders" | "customers" | "content" | "enquiries" | "settings";

const GRANTS: Record<Role, readonly Permission[]> = {
  admin: ["catalog", "pricing", "orders", "customers", "content", "enquiries", "settings"],
  sales: ["catalog", "pricing", "orders", "customers", "enquiries"],
  editor: ["content", "enquiries"],
  customer: [],
};

export const ANONYMOUS: Actor = { kind: "anonymous" };

/** The actor for jobs and commands, which may do everything. The name appears in record history. */
export function systemActor(name: string): Actor {
  return { kind: "system", name };
}

export function can(actor: Actor, permission: Permission): boolean {
  if (actor.kind === "anonymous") return false;
  return actor.kind === "system" || GRANTS[actor.role].includes(permission);
}

export function permissionsOf(actor: Actor): Permission[] {
  return GRANTS.admin.filter((permission) => can(actor, permission));
}

export function isStaff(actor: Actor): boolean {
  return actor.kind !== "anonymous" && (actor.kind === "system" || actor.role !== "customer");
}

export function customerIdOf(actor: Actor): number | null {
  return actor.kind === "user" ? actor.customerId : null;
}

/** The id of the signed-in user, for changes to their own account. */
export function ownUserId(actor: Actor): number {
  return actor.kind === "user" ? actor.id : refuse("UNAUTHENTICATED");
}

export function ownCustomerId(actor: Actor): number {
  return customerIdOf(actor) ?? refuse(actor.kind === "anonymous" ? "UNAUTHENTICATED" : "FORBIDDEN");
}

export function authorize(actor: Actor, permission: Permission): void {
  if (!can(actor, permission)) refuse(actor.kind === "anonymous" ? "UNAUTHENTICATED" : "FORBIDDEN");
}

/** Who may use a page or an action: holders of a permission, or anyone on the staff. */
export type Access = Permission | "staff";

export function admit(actor: Actor, access: Access): void {
  if (access !== "staff") authorize(actor, access);
  else if (!isStaff(actor)) refuse(actor.kind === "anonymous" ? "UNAUTHENTICATED" : "FORBIDDEN");
}

export function nameOf(actor: Actor): string {
  return "name" in actor ? actor.name : "";
}
