import { z } from "zod";
import { authorize, ROLES, type Actor } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { db, transaction, type Prisma } from "@/platform/db/client";
import { byValue } from "@/platform/lists/groupings";
import { email, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { mailLink } from "./link-mail";
import { hashPassword, newPassword } from "./passwords";
import { revokeAccess } from "./sessions";
import {
  insertUser,
  lockedUser,
  refuseLosingLastAdmin,
  toUserRecord,
  writeUser,
  type UserRecord,
} from "./user-store";

export const userPatch = z
  .strictObject({
    version: z.number(),
    email,
    name: requiredText(200),
    role: z.enum(ROLES),
    disabled: z.boolean(),
    password: newPassword,
  })
  .partial();

export async function getUser(actor: Actor, id: number): Promise<UserRecord> {
  authorize(actor, "settings");
  return toUserRecord((await db().user.findUnique({ where: { id } })) ?? refuse("NOT_FOUND"));
}

/** With no password, the new user is mailed a link to choose one. */
export async function createUser(actor: Actor, input: unknown): Promise<UserRecord> {
  authorize(actor, "settings");
  const { version, password, name, ...fields } = parseInput(
    userPatch.required({ email: true, role: true }),
    input,
  );
  const passwordHash = password ? await hashPassword(password) : null;
  return transaction(async () => {
    const user = await insertUser(actor, {
      ...fields,
      name: name ?? fields.email.replace(/@.*/, ""),
      passwordHash,
    });
    if (!passwordHash) await mailLink("invite", { ...user, userId: user.id });
    return toUserRecord(user);
  });
}

export async function updateUser(actor: Actor, id: number, input: unknown): Promise<UserRecord> {
  authorize(actor, "settings");
  const { version, password, ...fields } = parseInput(userPatch, input);
  const passwordHash = password && (await hashPassword(password));
  return transaction(async () => {
    const before = await lockedUser(id);
    checkVersion(before, version);
    const after = await writeUser(actor, before, { ...fields, passwordHash });
    if (passwordHash || after.disabled || after.email !== before.email) await revokeAccess(id);
    return toUserRecord(after);
  });
}

export async function sendPasswordLink(actor: Actor, id: number): Promise<void> {
  const user = await getUser(actor, id);
  await mailLink(user.hasPassword ? "reset" : "invite", { ...user, userId: id });
}

/** Removes the sign-in only. The customer and their orders stay. */
export async function deleteUser(actor: Actor, id: number): Promise<void> {
  authorize(actor, "settings");
  await transaction(async () => {
    const before = await lockedUser(id);
    await refuseLosingLastAdmin(before);
    await db().user.delete({ where: { id } });
    await announce(actor, { model: "user", id, before: toUserRecord(before), after: null });
  });
}

export function browseUsers(actor: Actor, query: ListQuery): Promise<Listed<UserRecord>> {
  authorize(actor, "settings");
  return browse<Prisma.UserWhereInput, UserRecord>(query, {
    sorts: { role: "role", name: "name" },
    defaultSort: "role",
    search: (word) => ({ OR: [{ name: word }, { email: word }] }),
    filters: {
      role: Object.fromEntries(ROLES.map((role) => [role, { role }])),
      status: { active: { disabled: false }, disabled: { disabled: true } },
    },
    date: "createdAt",
    grouping: {
      table: "User",
      by: { role: byValue("role", ROLES), status: byValue("disabled", { active: false, disabled: true }) },
    },
    count: (where) => db().user.count({ where }),
    find: async (args) => (await db().user.findMany(args)).map(toUserRecord),
  });
}
