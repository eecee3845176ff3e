import {
  ensureCustomer,
  findCustomerId,
  lockedCustomer,
  writeCustomer,
} from "@/modules/buyers/customers/customers";
import type { Actor, Role } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, type Row } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { refuse } from "@/platform/errors/refusal";

/** A user without their secrets. */
export interface UserRecord {
  id: number;
  version: number;
  email: string;
  name: string;
  role: Role;
  disabled: boolean;
  hasPassword: boolean;
  hasSecondFactor: boolean;
  customerId: number | null;
  lastSignInAt: string | null;
}

export type UserColumns = Partial<
  Omit<Row.User, "id" | "version" | "customerId" | "createdAt" | "lastSignInAt">
>;

export function toUserRecord(row: Row.User): UserRecord {
  const { id, version, email, name, role, disabled, customerId } = row;
  const flags = { hasPassword: row.passwordHash !== null, hasSecondFactor: row.totpSecret !== null };
  return {
    id,
    version,
    email,
    name,
    role,
    disabled,
    ...flags,
    customerId,
    lastSignInAt: row.lastSignInAt?.toISOString() ?? null,
  };
}

/** One lock for all users, because the last administrator must be counted without a race. */
export async function lockedUser(id: number): Promise<Row.User> {
  await lockName("users");
  return (await db().user.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
}

async function refuseTakenAddress(email: string): Promise<void> {
  if (await db().user.findUnique({ where: { email } })) refuse("ALREADY_TAKEN", "email");
}

export async function refuseLosingLastAdmin(before: Row.User, field?: string): Promise<void> {
  const others = await db().user.count({ where: { role: "admin", disabled: false, id: { not: before.id } } });
  if (before.role === "admin" && !before.disabled && others === 0) refuse("LAST_ADMIN", field);
}

/** Linking to the customer with this address is what attaches earlier guest orders, so the address must be proven. */
export async function insertUser(
  actor: Actor,
  data: UserColumns & Pick<Row.User, "email" | "name" | "role">,
): Promise<Row.User> {
  await lockName("users");
  await refuseTakenAddress(data.email);
  const customerId = data.role === "customer" ? await ensureCustomer(actor, data) : null;
  const row = await db().user.create({ data: { ...data, customerId } });
  await announce(actor, { model: "user", id: row.id, before: null, after: toUserRecord(row) });
  return row;
}

/** Gives the user's customer record the new email address, and the guest orders placed under that address. */
async function readdressCustomer(actor: Actor, customerId: number, email: string): Promise<void> {
  const own = await lockedCustomer(customerId);
  const guestId = await findCustomerId(email);
  const guest = guestId && guestId !== customerId ? await lockedCustomer(guestId) : null;
  if (guest) {
    await db().order.updateMany({ where: { customerId: guest.id }, data: { customerId } });
    await db().customer.delete({ where: { id: guest.id } });
    await db().change.updateMany({
      where: { model: "customer", recordId: guest.id },
      data: { recordId: customerId },
    });
  }
  const note = [own.note, guest?.note].filter(Boolean).join("\n\n");
  await writeCustomer(actor, own, { email, note, pricelistId: own.pricelistId ?? guest?.pricelistId });
}

/** For callers that have checked the actor and hold `lockedUser`. */
export async function writeUser(actor: Actor, before: Row.User, data: UserColumns): Promise<Row.User> {
  const { email = before.email, name = before.name, role = before.role, disabled } = data;
  if (role !== "admin" || disabled) await refuseLosingLastAdmin(before, disabled ? "disabled" : "role");
  if (email !== before.email) {
    await refuseTakenAddress(email);
    if (before.customerId) await readdressCustomer(actor, before.customerId, email);
  }
  const customerId =
    before.customerId ?? (role === "customer" ? await ensureCustomer(actor, { email, name }) : null);
  const row = await db().user.update({
    where: { id: before.id },
    data: { ...data, customerId, version: { increment: 1 } },
  });
  const password = data.passwordHash ? { password: "changed" } : {};
  await announce(actor, {
    model: "user",
    id: row.id,
    before: toUserRecord(before),
    after: { ...toUserRecord(row), ...password },
  });
  return row;
}
