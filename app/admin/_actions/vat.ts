"use server";

import { z } from "zod";
import type { Outcome } from "@/components/ui/failure";
import { checkVatAgain, type VatHolder } from "@/modules/buyers/vat-checks/status";
import { loadPreset, type PresetResult } from "@/modules/setup/tax-presets/load";
import { parseInput } from "@/platform/input/parse";
import { recordId, writeAs } from "../_lib/staff";

const holderKind = z.enum(["customer", "company", "order"]);

export async function askViesAgain(kind: VatHolder["kind"], id: number): Promise<Outcome<void>> {
  return writeAs(kind === "order" ? "orders" : "customers", async (actor) => {
    await checkVatAgain(actor, { kind: parseInput(holderKind, kind), id: recordId(id) });
  });
}

export async function loadTaxPreset(choices: object): Promise<Outcome<PresetResult>> {
  return writeAs("settings", (actor) => loadPreset(actor, choices));
}
