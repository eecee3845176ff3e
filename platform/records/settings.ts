import { db, type Prisma } from "../db/client";
import { requestContext } from "../http/request-context";

export async function readSetting<Value>(key: string): Promise<Value | null> {
  const row = await db().setting.findUnique({ where: { key } });
  return (row?.value as Value | undefined) ?? null;
}

export async function writeSetting(key: string, value: object): Promise<void> {
  const context = requestContext();
  // What this request reads from here on must show its own write.
  if (context) context.remembers = false;
  const data = { value: value as Prisma.InputJsonObject };
  await db().setting.upsert({ where: { key }, create: { key, ...data }, update: data });
}
