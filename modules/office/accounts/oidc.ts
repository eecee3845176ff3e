import { z } from "zod";
import { systemActor } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { email, requiredText, text } from "@/platform/input/fields";
import { webAddress } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";
import { secretSettings, type SecretSettings } from "@/platform/access/secret-settings";
import { openSession } from "./sessions";
import { insertUser, writeUser } from "./user-store";

export interface Oidc {
  /** Blank while single sign-on is off. */
  issuer: string;
  clientId: string;
  secret: string;
  /** The provider's name on the sign-in button. */
  label: string;
}

export const oidcPatch = z
  .strictObject({
    version: z.number(),
    issuer: text(500),
    clientId: text(500),
    secret: z.string().max(1000),
    label: text(60),
  })
  .partial();

export const oidcSettings: SecretSettings<Oidc> = secretSettings<Oidc>(
  "oidc",
  { issuer: "", clientId: "", secret: "", label: "" },
  oidcPatch,
  (values) => {
    if (!values.issuer) return;
    if (!webAddress(values.issuer)) refuse("INVALID_URL", "issuer");
    for (const field of ["clientId", "secret", "label"] as const)
      if (!values[field]) refuse("REQUIRED", field);
  },
);

const claims = z.object({
  iss: z.string(),
  sub: z.string(),
  email: email.optional().catch(undefined),
  email_verified: z.unknown().optional(),
  name: requiredText(200).optional().catch(undefined),
});

/** Gives a session's token. An address counts only if the provider has verified it; a stranger becomes a customer. */
export async function signInWithOidc(profile: unknown): Promise<string | null> {
  const { iss, sub, email: address, email_verified, name } = claims.parse(profile);
  const oidcIdentity = `${iss} ${sub}`;
  const actor = systemActor("Single sign-on");
  return transaction(async () => {
    await lockName("users");
    let user = await db().user.findUnique({ where: { oidcIdentity } });
    if (!user) {
      if (!address || email_verified !== true) return null;
      const known = await db().user.findUnique({ where: { email: address } });
      // The same provider now gives this address to someone else.
      if (known?.oidcIdentity?.startsWith(`${iss} `)) return null;
      user = known
        ? await writeUser(actor, known, { oidcIdentity })
        : await insertUser(actor, { email: address, name: name ?? address, role: "customer", oidcIdentity });
    }
    return user.disabled ? null : openSession(user);
  });
}
