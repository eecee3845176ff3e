import { db, type Prisma } from "./db/client";

export async function readSetting<Value>(key: string): Promise<Value | null> {
  const row = await db().setting.findUnique({ where: { key } });
  return (row?.value as Value | undefined) ?? null;
}

export async function writeSetting(key: string, value: object): Promise<void> {
  const data = { value: value as Prisma.InputJsonObject };
  await db().setting.upsert({ where: { key }, create: { key, ...data }, update: data });
}
