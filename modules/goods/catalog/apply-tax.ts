import { refuseUnknownTaxes, taxIds } from "@/modules/base/tax/taxes";
import { type Actor, authorize } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { chunks } from "@/platform/values/collections";
import { db, transaction } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";

/** Assigns taxes to every product that has none. A shop typically needs this once, after its first import. */
export function applyTaxesToUntaxed(actor: Actor, given: unknown): Promise<number> {
  authorize(actor, "catalog");
  const ids = parseInput(taxIds, given);
  return transaction(async () => {
    await refuseUnknownTaxes(ids, "taxIds");
    const changed = await db().product.updateManyAndReturn({
      where: { taxIds: { isEmpty: true } },
      data: { taxIds: ids, version: { increment: 1 } },
      select: { id: true },
    });
    for (const some of chunks(changed, 2000)) {
      await announce(
        actor,
        ...some.map(({ id }) => ({ model: "product", id, before: { taxIds: [] }, after: { taxIds: ids } })),
      );
    }
    return changed.length;
  });
}
