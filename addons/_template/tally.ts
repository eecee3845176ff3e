import { addonSettings, db, type ShopEvent } from "@/kit";

export const settings = { greeting: { kind: "text", usual: "Hello" } } as const;

export const TABLES = [`CREATE TABLE paid_order (id int PRIMARY KEY REFERENCES "Order" ON DELETE CASCADE)`];

/** A handler may run twice for one event, so it must do no harm the second time. */
export async function countOrder({ id }: ShopEvent): Promise<void> {
  await db().$executeRaw`INSERT INTO addon_example_addon.paid_order VALUES (${id}) ON CONFLICT DO NOTHING`;
}

export async function loadTally(): Promise<{ greeting: string; count: number }> {
  const { greeting } = await addonSettings("example-addon", settings).load();
  const [row] = await db().$queryRaw<
    { count: number }[]
  >`SELECT count(*)::int FROM addon_example_addon.paid_order`;
  return { greeting, count: row?.count ?? 0 };
}
