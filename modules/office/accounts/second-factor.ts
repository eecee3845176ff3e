import { randomBytes } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import { encode } from "uqr";
import { z } from "zod";
import { findSite } from "@/modules/base/sites/shop";
import { authorize, isStaff, ownUserId, type Actor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { limitingFailures, type RateLimit } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { decrypt, encrypt, sha256 } from "@/platform/access/secrets";
import { getOwnUser } from "./profile";
import { completeSession, findSession, revokeAccess } from "./sessions";
import { confirmIdentity } from "./sign-in";
import { lockedUser, writeUser } from "./user-store";

const WRONG_CODES: RateLimit = { name: "second factor", attempts: 6, minutes: 15 };
const STEP_MS = 30_000;
const RECOVERY_CODES = 8;

export interface Enrolment {
  secret: string;
  /** The dark squares of the QR code, row by row. */
  qr: boolean[][];
  /** The secret as it will be stored. It comes back with the first code, so nothing is kept until then. */
  sealed: string;
}

const code = requiredText(40).transform((typed) => typed.replace(/[\s-]/g, "").toLowerCase());
const enrolment = z.object({ sealed: z.string().max(200), code, currentPassword: z.string().optional() });

const purposeFor = (userId: number): string => `totp ${userId}`;

/** The time step that a code is for, allowing one step of clock drift; null for a wrong code. */
function stepOf(userId: number, sealed: string, token: string): number | null {
  const secret = decrypt(purposeFor(userId), sealed);
  const timestamp = Date.now();
  const drift =
    secret && /^\d{6}$/.test(token) ? new TOTP({ secret }).validate({ token, timestamp, window: 1 }) : null;
  return drift === null ? null : Math.floor(timestamp / STEP_MS) + drift;
}

export async function beginSecondFactor(actor: Actor): Promise<Enrolment> {
  const user = await getOwnUser(actor);
  if (!isStaff(actor)) refuse("FORBIDDEN");
  const totp = new TOTP({
    issuer: (await findSite()).name,
    label: user.email,
    secret: new Secret({ size: 20 }),
  });
  const secret = totp.secret.base32;
  return {
    secret,
    qr: encode(totp.toString(), { border: 4 }).data,
    sealed: encrypt(purposeFor(user.id), secret),
  };
}

/** Gives the recovery codes, this once. */
export async function enableSecondFactor(
  actor: Actor,
  session: string | undefined,
  input: unknown,
): Promise<string[]> {
  const userId = ownUserId(actor);
  const given = parseInput(enrolment, input);
  await confirmIdentity(actor, given.currentPassword);
  const totpStep = stepOf(userId, given.sealed, given.code) ?? refuse("WRONG_CODE", "code");
  const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(8).toString("hex"));
  await transaction(async () => {
    await writeUser(actor, await lockedUser(userId), {
      totpSecret: given.sealed,
      totpStep,
      recoveryCodes: codes.map((one) => sha256(one)),
    });
    await revokeAccess(userId, session);
  });
  return codes.map((one) => one.replace(/(.{4})(?!$)/g, "$1-"));
}

function removeSecondFactor(actor: Actor, userId: number): Promise<unknown> {
  return transaction(async () =>
    writeUser(actor, await lockedUser(userId), { totpSecret: null, recoveryCodes: [] }),
  );
}

export async function disableOwnSecondFactor(actor: Actor, currentPassword: unknown): Promise<void> {
  await removeSecondFactor(actor, (await confirmIdentity(actor, currentPassword)).id);
}

/** For a colleague who has lost both their phone and their recovery codes. */
export async function resetSecondFactor(actor: Actor, userId: number): Promise<void> {
  authorize(actor, "settings");
  await removeSecondFactor(actor, userId);
}

/** Finishes a sign-in with a code from the app or a recovery code. Conditional writes make each work once. */
export async function giveSecondFactor(session: string | undefined, input: unknown): Promise<void> {
  const waiting = await findSession(session);
  if (!session || !waiting?.needsCode) refuse("SIGN_IN_EXPIRED");
  const typed = parseInput(z.object({ code }), input).code;
  const { id, totpSecret } = waiting.user;
  await limitingFailures([[WRONG_CODES, String(id)]], async () => {
    const step = stepOf(id, totpSecret ?? "", typed);
    const accepted = await (step
      ? db().$executeRaw`UPDATE "User" SET "totpStep" = ${step} WHERE id = ${id} AND "totpStep" < ${step}`
      : db().$executeRaw`
          UPDATE "User" SET "recoveryCodes" = array_remove("recoveryCodes", ${sha256(typed)})
          WHERE id = ${id} AND ${sha256(typed)} = ANY("recoveryCodes")`);
    if (accepted === 0) refuse("WRONG_CODE", "code");
  });
  await completeSession(session);
}
