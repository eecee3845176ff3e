import { z } from "zod";
import { authorize, ROLES, type Actor, type Role } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, transaction, type Prisma, type Row } from "@/platform/db/client";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { randomToken, sha256 } from "@/platform/access/secrets";

export const newKey = z.strictObject({ name: requiredText(100), role: z.enum(ROLES).default("admin") });

/** Only the key's hash is stored, so the key is returned just this once. */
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

export async function revokeApiKey(actor: Actor, id: number): Promise<void> {
  authorize(actor, "settings");
  await transaction(async () => {
    const { count } = await db().apiKey.updateMany({
      where: { id, revokedAt: null },
      data: { revokedAt: new Date() },
    });
    if (count > 0)
      await announce(actor, { model: "apiKey", id, before: { revoked: false }, after: { revoked: true } });
  });
}

export function browseApiKeys(actor: Actor, query: ListQuery): Promise<Listed<Omit<Row.ApiKey, "hash">>> {
  authorize(actor, "settings");
  return browse<Prisma.ApiKeyWhereInput, Omit<Row.ApiKey, "hash">>(query, {
    sorts: { created: "createdAt", name: "name" },
    defaultSort: "-created",
    search: (word) => ({ name: word }),
    filters: { status: { active: { revokedAt: null }, revoked: { revokedAt: { not: null } } } },
    date: "createdAt",
    grouping: { table: "ApiKey" },
    count: (where) => db().apiKey.count({ where }),
    find: (args) => db().apiKey.findMany({ ...args, omit: { hash: true } }),
  });
}

export async function getApiKey(actor: Actor, id: number): Promise<Omit<Row.ApiKey, "hash">> {
  authorize(actor, "settings");
  return (await db().apiKey.findUnique({ where: { id }, omit: { hash: true } })) ?? refuse("NOT_FOUND");
}
