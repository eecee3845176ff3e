"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { createPricelist, updatePricelist } from "@/modules/goods/pricing/pricelist-save";
import { deletePricelist } from "@/modules/goods/pricing/pricelists";
import { createCurrency, deleteCurrency, updateCurrency } from "@/modules/base/sites/currencies";
import { bulkAs, removeAs, saveAs, type Saved } from "../_lib/staff";

export async function savePricelist(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("pricing", id, input, createPricelist, updatePricelist);
}

export async function removePricelist(id: number): Promise<Outcome<void>> {
  return removeAs("pricing", id, deletePricelist);
}

export async function removePricelists(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("pricing", ids, deletePricelist);
}

export async function saveCurrency(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("pricing", id, input, createCurrency, updateCurrency);
}

export async function removeCurrencies(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("pricing", ids, deleteCurrency);
}
