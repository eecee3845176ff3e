import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import type { Actor } from "@/platform/access/access";
import { unlessRefused } from "@/platform/errors/refusal";

export type DemoCharges = Record<"taxIds" | "regionIds" | "methodIds" | "promotionIds", number[]>;

/** The market is in Oregon, which has no sales tax. The first tax is the one that its products carry. */
export async function createDemoCharges(actor: Actor): Promise<DemoCharges> {
  const home = await taxes.create(actor, { name: "No sales tax (Oregon)", amount: "0" });
  const gst = await taxes.create(actor, { name: "GST 5%", amount: "5" });
  const canada = await taxRegions.create(actor, {
    name: "Canada",
    places: ["CA"],
    mappings: [{ fromId: home.id, toIds: [gst.id] }],
  });
  const methodIds = [];
  for (const method of [
    { name: "Ground", description: "Three to five working days, in a chilled box." },
    {
      name: "Overnight",
      description: "Order by 6 pm. Free from $250.",
      price: "24",
      freeAbove: "250",
      places: ["US"],
    },
    {
      name: "Collect at the market",
      description: "48 Glasshouse Lane, from 5 am on the next working day.",
      kind: "pickup",
    },
  ]) {
    methodIds.push((await deliveryMethods.create(actor, { ...method, taxIds: [home.id] })).id);
  }
  const coupon = await promotions.create(actor, {
    name: "Welcome offer",
    code: "WELCOME10",
    amount: "10",
    maxUsesPerCustomer: 1,
  });
  return { taxIds: [home.id, gst.id], regionIds: [canada.id], methodIds, promotionIds: [coupon.id] };
}

export async function removeDemoCharges(
  actor: Actor,
  { taxIds, regionIds, methodIds, promotionIds }: DemoCharges,
): Promise<void> {
  const groups = [
    [promotions, promotionIds],
    [deliveryMethods, methodIds],
    [taxRegions, regionIds],
    [taxes, taxIds],
  ] as const;
  for (const [kind, ids] of groups)
    for (const id of ids) await unlessRefused<unknown>(kind.remove(actor, id));
}
