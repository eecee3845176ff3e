"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { applyTaxesToUntaxed } from "@/modules/goods/catalog/apply-tax";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { bulkAs, saveAs, type Saved, writeAs } from "../_lib/staff";

export async function saveTax(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("pricing", id, input, taxes.create, taxes.update);
}

export async function removeTaxes(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("pricing", ids, taxes.remove);
}

export async function saveTaxRegion(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("pricing", id, input, taxRegions.create, taxRegions.update);
}

export async function removeTaxRegions(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("pricing", ids, taxRegions.remove);
}

export async function saveDeliveryMethod(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("pricing", id, input, deliveryMethods.create, deliveryMethods.update);
}

export async function removeDeliveryMethods(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("pricing", ids, deliveryMethods.remove);
}

export async function savePromotion(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("pricing", id, input, promotions.create, promotions.update);
}

export async function removePromotions(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("pricing", ids, promotions.remove);
}

export async function applyTaxes(ids: number[]): Promise<Outcome<BulkResult>> {
  return writeAs("pricing", async (actor) => ({ done: await applyTaxesToUntaxed(actor, ids), refusals: [] }));
}
