import { z } from "zod";
import { authorize, ROLES, type Actor, type Role } from "@/platform/access";
import { announce } from "@/platform/changes";
import { db, transaction } from "@/platform/db/client";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/refusal";
import { randomToken, sha256 } from "@/platform/secrets";

const newKey = z.strictObject({ name: requiredText(100), role: z.enum(ROLES).default("admin") });

/** Only its hash is stored, so this answer is the one chance to see the key. */
export async function createApiKey(
  actor: Actor,
  input: unknown,
): Promise<{ id: number; name: string; role: Role; key: string }> {
  authorize(actor, "settings");
  const { name, role } = parseInput(newKey, input);
  const key = `caselot_${randomToken()}`;
  return transaction(async () => {
    const { id } = await db().apiKey.create({
      data: { name, role, hint: key.slice(0, 12), hash: sha256(key) },
    });
    await announce(actor, { model: "apiKey", id, before: null, after: { name, role } });
    return { id, name, role, key };
  });
}

export async function actorForKey(key: string): Promise<Actor> {
  const row = await db().apiKey.findUnique({ where: { hash: sha256(key), revokedAt: null } });
  return row ? { kind: "apiKey", id: row.id, name: row.name, role: row.role } : refuse("UNAUTHENTICATED");
}
