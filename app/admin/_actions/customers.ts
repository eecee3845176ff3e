"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { inviteCustomer } from "@/modules/office/accounts/link-mail";
import { eraseCustomer } from "@/modules/office/accounts/personal-data";
import { createCustomer, updateCustomer } from "@/modules/buyers/customers/customers";
import { bulkAs, recordId, removeAs, saveAs, writeAs, type Saved } from "../_lib/staff";
import { withStrictAddresses } from "../_lib/strict-addresses";

export async function saveCustomer(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs(
    "customers",
    id,
    input,
    withStrictAddresses(createCustomer),
    withStrictAddresses(updateCustomer),
  );
}

export async function sendInvitation(id: number): Promise<Outcome<void>> {
  return writeAs("customers", (actor) => inviteCustomer(actor, recordId(id)));
}

export async function removeCustomer(id: number): Promise<Outcome<void>> {
  return removeAs("customers", id, eraseCustomer);
}

export async function removeCustomers(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("customers", ids, eraseCustomer);
}
