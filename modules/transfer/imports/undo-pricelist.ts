import { updatePricelist } from "@/modules/goods/pricing/pricelist-save";
import { getPricelist, type PricelistRecord } from "@/modules/goods/pricing/pricelists";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { byId } from "@/platform/values/collections";

/** All that an import can change of a pricelist. Imports by earlier versions did not record the external id. */
export type ImportedPricelist = PricelistRecord & { externalId?: string | null };

export async function importedPricelist(actor: Actor, id: number): Promise<ImportedPricelist> {
  const record = await getPricelist(actor, id);
  const stored = await db().pricelist.findUniqueOrThrow({ where: { id }, select: { externalId: true } });
  return { ...record, ...stored };
}

/** Rules that the import removed get their old ids back, since a rule's age breaks ties. */
export async function restorePricelist(
  actor: Actor,
  id: number,
  { version, externalId, rules, ...fields }: ImportedPricelist,
  now: ImportedPricelist,
): Promise<void> {
  const stored = byId(now.rules);
  const restored = await updatePricelist(actor, id, {
    ...fields,
    rules: rules.map((rule) => ({ ...rule, id: stored.get(rule.id)?.id })),
  });
  const recreatedIds = (some: PricelistRecord["rules"]): number[] =>
    some.map((rule) => rule.id).filter((ruleId) => !stored.has(ruleId));
  await db().$executeRaw`
    UPDATE "PriceRule" SET id = ids.old
    FROM unnest(${recreatedIds(restored.rules)}::int[], ${recreatedIds(rules)}::int[]) ids(new, old)
    WHERE "PriceRule".id = ids.new`;
  await db().pricelist.update({ where: { id }, data: { externalId } });
}
