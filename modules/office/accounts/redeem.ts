import { z } from "zod";
import { updateSettings } from "@/modules/base/sites/settings";
import { systemActor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { email, requiredText, timeZone } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { findLink, spendLink } from "./links";
import { hashPassword, newPassword } from "./passwords";
import { actorOf, revokeAccess } from "./sessions";
import { insertUser, lockedUser, writeUser } from "./user-store";

const choosingPassword = z.object({ password: newPassword });
const settingUp = choosingPassword.extend({ name: requiredText(200), email, timeZone: timeZone.optional() });

/** Does what a link is for. If that included choosing a password, it gives what to sign in with. */
export async function redeemLink(
  token: string,
  input: unknown,
): Promise<{ email: string; password: string } | null> {
  const found = (await findLink(token)) ?? refuse("LINK_EXPIRED");
  const given =
    found.purpose === "email"
      ? null
      : parseInput(found.purpose === "setup" ? settingUp : choosingPassword, input);
  const passwordHash = given && (await hashPassword(given.password));
  const { email: address, name, purpose, userId } = { ...found, ...given };
  const chosenZone = given && "timeZone" in given ? given.timeZone : undefined;
  await transaction(async () => {
    await lockName("users");
    await spendLink(token);
    if (userId === null) {
      const isSetup = purpose === "setup";
      await insertUser(systemActor(isSetup ? "Set-up" : "Sign-up"), {
        email: address,
        name,
        passwordHash,
        role: isSetup ? "admin" : "customer",
      });
      if (chosenZone) await updateSettings(systemActor("Set-up"), { timeZone: chosenZone });
      await db().accountLink.deleteMany({ where: { purpose, email: found.email } });
      return;
    }
    const user = await lockedUser(userId);
    await writeUser(actorOf(user), user, passwordHash ? { passwordHash } : { email: address });
    await (passwordHash ? revokeAccess(userId) : db().accountLink.deleteMany({ where: { userId } }));
  });
  return given && { email: address, password: given.password };
}
