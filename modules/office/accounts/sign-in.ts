import { z } from "zod";
import { ownUserId, type Actor } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { email } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { limitingFailures, type RateLimit } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { isPasswordRight } from "./passwords";
import { openSession } from "./sessions";

// The strictest limit is per email and IP address together, so that a stranger cannot cheaply lock someone out.
const PER_PAIR: RateLimit = { name: "sign-in pair", attempts: 10, minutes: 15 };
const PER_CLIENT: RateLimit = { name: "sign-in client", attempts: 50, minutes: 15 };
const PER_ACCOUNT: RateLimit = { name: "sign-in account", attempts: 100, minutes: 60 };

const credentials = z.object({ email, password: z.string().min(1) });

function limitsFor(address: string): [RateLimit, string][] {
  return [
    [PER_PAIR, `${address} ${clientAddress()}`],
    [PER_CLIENT, clientAddress()],
    [PER_ACCOUNT, address],
  ];
}

/** Gives a session's token. An unknown address, a disabled user and a wrong password all get the same answer. */
export async function signInWithPassword(input: unknown): Promise<string> {
  const { email: address, password } = parseInput(credentials, input);
  return limitingFailures(limitsFor(address), async () => {
    const user = await db().user.findUnique({ where: { email: address, disabled: false } });
    const isRight = await isPasswordRight(password, user?.passwordHash);
    return user && isRight ? openSession(user) : refuse("WRONG_SIGN_IN");
  });
}

/** Asks for the password again before a drastic change. Someone who only uses single sign-on has none to give. */
export async function confirmIdentity(actor: Actor, password: unknown): Promise<Row.User> {
  const user = await db().user.findUniqueOrThrow({ where: { id: ownUserId(actor) } });
  if (user.passwordHash === null) return user;
  if (typeof password !== "string" || password === "") refuse("REQUIRED", "currentPassword");
  return limitingFailures(limitsFor(user.email), async () =>
    (await isPasswordRight(password, user.passwordHash)) ? user : refuse("WRONG_PASSWORD", "currentPassword"),
  );
}
