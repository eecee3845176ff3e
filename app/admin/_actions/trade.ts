"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { decideApplication } from "@/modules/office/accounts/applications";
import { createProperty, deleteProperty, updateProperty } from "@/modules/goods/catalog/properties/define";
import { companies } from "@/modules/buyers/companies/companies";
import type { QuoteRecord } from "@/modules/selling/quotes/record";
import { createQuote, deleteDraftQuote, updateQuote } from "@/modules/selling/quotes/staff";
import { moderateReview } from "@/modules/storefront/reviews/reviews";
import { bulkAs, recordId, removeAs, saveAs, type Saved, writeAs } from "../_lib/staff";
import { withStrictAddresses } from "../_lib/strict-addresses";

export async function saveCompany(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs(
    "customers",
    id,
    input,
    withStrictAddresses(companies.create),
    withStrictAddresses(companies.update),
  );
}

export async function removeCompany(id: number): Promise<Outcome<void>> {
  return removeAs("customers", id, companies.remove);
}

export async function decideOnCompany(id: number, approves: boolean): Promise<Outcome<void>> {
  return writeAs("customers", (actor) =>
    decideApplication(actor, recordId(id), approves === true ? "approved" : "rejected"),
  );
}

export async function startQuote(input: object): Promise<Outcome<QuoteRecord>> {
  return writeAs("orders", (actor) => createQuote(actor, input));
}

export async function removeDraftQuote(id: number): Promise<Outcome<void>> {
  return removeAs("orders", id, deleteDraftQuote);
}

export async function saveQuote(id: number, input: object): Promise<Outcome<QuoteRecord>> {
  return writeAs("orders", (actor) => updateQuote(actor, recordId(id), input));
}

export async function moderateReviews(
  approves: boolean,
  readAt: string,
  ids: number[],
): Promise<Outcome<BulkResult>> {
  return bulkAs("catalog", ids, (actor, id) =>
    moderateReview(actor, id, approves === true ? "approved" : "rejected", String(readAt)),
  );
}

export async function saveProperty(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("catalog", id, input, createProperty, updateProperty);
}

export async function removeProperty(id: number): Promise<Outcome<void>> {
  return removeAs("catalog", id, deleteProperty);
}
