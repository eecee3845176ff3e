import { z } from "zod";
import { db, decrypt, encrypt, type PaymentContext, type SettingValues } from "@/kit";

export const settings = {
  username: { kind: "text" },
  password: { kind: "secret" },
  invoiceCode: { kind: "text" },
} as const;

type Account = Pick<PaymentContext<SettingValues<typeof settings>>, "settings" | "isTest">;

export const TOKEN_TABLE = `CREATE TABLE token (account text PRIMARY KEY, sealed text NOT NULL, expires_at timestamptz NOT NULL)`;

const PURPOSE = "qpay token";
const EARLY_MS = 60_000;
const tokenAnswer = z.object({ access_token: z.string(), expires_in: z.coerce.number() });

/** Requests that find no token share one login. */
const logins = new Map<string, Promise<string>>();

/** CASELOT_QPAY_URL points it at a stand-in, for tests. */
function hostOf({ isTest }: Account): string {
  return (
    process.env.CASELOT_QPAY_URL || (isTest ? "https://merchant-sandbox.qpay.mn" : "https://merchant.qpay.mn")
  );
}

function send(
  account: Account,
  method: string,
  path: string,
  authorization: string,
  body?: object,
): Promise<Response> {
  return fetch(hostOf(account) + path, {
    method,
    headers: { authorization, "content-type": "application/json" },
    body: body && JSON.stringify(body),
    redirect: "error",
    signal: AbortSignal.timeout(10_000),
  });
}

export async function answerOf(response: Response): Promise<unknown> {
  if (!response.ok)
    throw new Error(`QPay answered ${response.status}: ${(await response.text()).slice(0, 200)}`);
  return response.json();
}

/** QPay has been seen to give a Unix time, and one of its manuals says seconds. Both are understood. */
export function expiryOf(expiresIn: number, now: number): Date {
  return new Date((expiresIn > 1e9 ? 0 : now) + expiresIn * 1000 - EARLY_MS);
}

async function logIn(account: Account, key: string): Promise<string> {
  const basic = Buffer.from(`${account.settings.username}:${account.settings.password}`).toString("base64");
  const { access_token: token, expires_in: expiresIn } = tokenAnswer.parse(
    await answerOf(await send(account, "POST", "/v2/auth/token", `Basic ${basic}`)),
  );
  await db().$executeRaw`
    INSERT INTO addon_payment_qpay.token VALUES (${key}, ${encrypt(PURPOSE, token)}, ${expiryOf(expiresIn, Date.now())})
    ON CONFLICT (account) DO UPDATE SET sealed = excluded.sealed, expires_at = excluded.expires_at`;
  return token;
}

/** The token is kept in the database, since a new one for each worker might revoke the others'. */
async function tokenFor(account: Account, rejected?: string): Promise<string> {
  const key = `${account.settings.username} at ${hostOf(account)}`;
  const [row] = await db().$queryRaw<
    { sealed: string }[]
  >`SELECT sealed FROM addon_payment_qpay.token WHERE account = ${key} AND expires_at > now()`;
  const kept = row && decrypt(PURPOSE, row.sealed);
  if (kept && kept !== rejected) return kept;
  const login = logins.get(key) ?? logIn(account, key).finally(() => logins.delete(key));
  logins.set(key, login);
  return login;
}

/** Renews the token once if QPay rejects it. */
export async function callQpay(
  account: Account,
  method: string,
  path: string,
  body?: object,
): Promise<Response> {
  const token = await tokenFor(account);
  const response = await send(account, method, path, `Bearer ${token}`, body);
  return response.status === 401
    ? send(account, method, path, `Bearer ${await tokenFor(account, token)}`, body)
    : response;
}
