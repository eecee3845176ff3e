import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { z } from "zod";
import { reject } from "@/platform/input/parse";

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 200;

// OWASP's setting for scrypt in 32 MB. Each hash records its own parameters, so these can be raised later.
const COST = { N: 2 ** 15, r: 8, p: 3 };

export const newPassword: z.ZodType<string, string> = z
  .string()
  .max(MAX_PASSWORD_LENGTH)
  .transform((value, context) =>
    value.length >= MIN_PASSWORD_LENGTH
      ? value
      : reject(context, "PASSWORD_TOO_SHORT", { min: MIN_PASSWORD_LENGTH }),
  );

function derive(password: string, salt: string, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, fail) => {
    scrypt(password.normalize("NFKC"), salt, 32, { ...cost, maxmem: 2 ** 28 }, (error, key) =>
      error ? fail(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return ["scrypt", COST.N, COST.r, COST.p, salt, (await derive(password, salt, COST)).toString("hex")].join(
    "$",
  );
}

/** Takes as long with no hash as with one, so that timing does not tell who has an account. */
export async function isPasswordRight(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt = "", expected] = hash?.split("$") ?? [];
  const key = await derive(
    password.slice(0, MAX_PASSWORD_LENGTH + 1),
    salt,
    hash ? { N: Number(N), r: Number(r), p: Number(p) } : COST,
  );
  return expected !== undefined && timingSafeEqual(key, Buffer.from(expected, "hex"));
}
