import { z } from "zod";
import { lockedCustomer, writeCustomer } from "@/modules/buyers/customers/customers";
import { ownUserId, type Actor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { email, requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { requestLink } from "./link-mail";
import { hashPassword, newPassword } from "./passwords";
import { revokeAccess } from "./sessions";
import { confirmIdentity } from "./sign-in";
import { lockedUser, toUserRecord, writeUser, type UserRecord } from "./user-store";

const profileInput = z.object({
  name: requiredText(200),
  company: text(200).optional(),
  phone: text(40).optional(),
});
const passwordChange = z.object({ currentPassword: z.string().optional(), password: newPassword });
const emailChange = z.object({ currentPassword: z.string().optional(), email });

export async function getOwnUser(actor: Actor): Promise<UserRecord> {
  return toUserRecord(await db().user.findUniqueOrThrow({ where: { id: ownUserId(actor) } }));
}

export async function updateProfile(actor: Actor, input: unknown): Promise<void> {
  const userId = ownUserId(actor);
  const profile = parseInput(profileInput, input);
  await transaction(async () => {
    const user = await writeUser(actor, await lockedUser(userId), { name: profile.name });
    if (user.customerId) await writeCustomer(actor, await lockedCustomer(user.customerId), profile);
  });
}

/** Every other session of this user ends; `session` is the one that asked. */
export async function changePassword(
  actor: Actor,
  session: string | undefined,
  input: unknown,
): Promise<void> {
  const userId = ownUserId(actor);
  const { currentPassword, password } = parseInput(passwordChange, input);
  await confirmIdentity(actor, currentPassword);
  const passwordHash = await hashPassword(password);
  await transaction(async () => {
    await writeUser(actor, await lockedUser(userId), { passwordHash });
    await revokeAccess(userId, session);
  });
}

/** The address changes only when the link that is mailed to it has been opened. */
export async function requestEmailChange(actor: Actor, input: unknown): Promise<void> {
  const userId = ownUserId(actor);
  const { currentPassword, email: address } = parseInput(emailChange, input);
  const { name } = await confirmIdentity(actor, currentPassword);
  await requestLink("newEmail", { email: address, name, userId });
}
