import { z } from "zod";
import {
  type Actor,
  announce,
  at,
  checkVersion,
  db,
  forgetKept,
  lockName,
  parseId,
  parseInput,
  Prisma,
  randomToken,
  refuse,
  requiredText,
  sha256,
  transaction,
} from "@/kit";
import { credits } from "./amounts";

export const SERVICE_STATES = ["live", "test", "closed"] as const;
const MAX_SERVICES = 100;

export interface Service {
  id: number;
  version: number;
  /** What programs call it. */
  name: string;
  label: string;
  privacyUrl: string;
  trial: string;
  state: (typeof SERVICE_STATES)[number];
}

const serviceInput = z.strictObject({
  name: requiredText(60).regex(/^[a-z\d_.-]+$/),
  label: requiredText(100),
  privacyUrl: requiredText(2000).pipe(z.url({ protocol: /^https?$/ })),
  trial: credits(),
  state: z.enum(SERVICE_STATES),
});

export function findServices(where: Prisma.Sql = Prisma.sql`true`): Promise<Service[]> {
  return db().$queryRaw`
    SELECT id, version, name, label, privacy_url AS "privacyUrl", trim_scale(trial)::text AS trial, state
    FROM addon_credits.service WHERE ${where} ORDER BY label, id`;
}

export async function getService(serviceId: unknown): Promise<Service> {
  return (await findServices(Prisma.sql`id = ${parseId(serviceId) ?? 0}`))[0] ?? refuse("NOT_FOUND");
}

export async function serviceWithKey(key: unknown): Promise<Service> {
  return (
    (await findServices(Prisma.sql`key_hash = ${sha256(typeof key === "string" ? key : "")}`))[0] ??
    refuse("UNAUTHENTICATED")
  );
}

/** Only the key's hash is stored, so the key is returned just once, when the service is created. */
export function saveService(
  actor: Actor,
  serviceId: number | null,
  input: unknown,
): Promise<{ id: number; secret?: string }> {
  return transaction(async () => {
    await lockName("credit services");
    const before = serviceId === null ? null : await getService(serviceId);
    const all = await findServices();
    const { version, ...patch } = parseInput(
      serviceInput.partial().extend({ version: z.number().optional() }),
      input,
    );
    if (before) checkVersion(before, version);
    else if (all.length >= MAX_SERVICES) refuse("TOO_MANY", undefined, { max: MAX_SERVICES });
    const after = parseInput(serviceInput.strip(), { trial: "0", state: "test", ...before, ...patch });
    const { name, label, privacyUrl, trial, state } = after;
    if (all.some((other) => other.name === name && other.id !== before?.id)) refuse("ALREADY_TAKEN", "name");
    const secret = before ? undefined : randomToken();
    const saved = await db().$queryRaw<{ id: number }[]>(
      before
        ? Prisma.sql`UPDATE addon_credits.service SET version = version + 1, name = ${name}, label = ${label},
            privacy_url = ${privacyUrl}, trial = ${trial}::numeric, state = ${state} WHERE id = ${before.id} RETURNING id`
        : Prisma.sql`INSERT INTO addon_credits.service (name, label, privacy_url, trial, state, key_hash)
            VALUES (${name}, ${label}, ${privacyUrl}, ${trial}::numeric, ${state}, ${sha256(secret ?? "")}) RETURNING id`,
    );
    await announce(actor, { model: "creditService", id: at(saved, 0).id, before, after });
    await forgetKept();
    return { ...at(saved, 0), secret };
  });
}

/** The old key stops working at once. */
export async function renewKey(_actor: Actor, serviceId: number): Promise<{ secret: string }> {
  const service = await getService(serviceId);
  const secret = randomToken();
  await db()
    .$executeRaw`UPDATE addon_credits.service SET key_hash = ${sha256(secret)} WHERE id = ${service.id}`;
  return { secret };
}
