import type { TaxMapping } from "@/modules/base/tax/taxes";
import { vatAreaOf } from "@/modules/base/tax/vat-area";
import { db } from "@/platform/db/client";
import type { LedgerForm } from "./ledger-form";
import type { TaxAccounts } from "./ledger-settings";
import type { UntaxedTreatment } from "./treatment";

export const STANDARD_CHARTS = ["SKR03", "SKR04"] as const;

export type StandardChart = (typeof STANDARD_CHARTS)[number];

type Pair = Pick<TaxAccounts, "revenue" | "tax">;

interface Chart {
  general: Record<UntaxedTreatment | "debtors" | "bank", string>;
  /** Money that a payment provider holds until it pays out. */
  inTransit: string;
  byRate: Record<string, Pair>;
  otherEuState: Pair;
}

export type ChartValues = Chart["general"] & Pick<LedgerForm, "taxes" | "providers">;

/** DATEV takes no bookings on the receivables account itself, so `debtors` is the first personal account. */
const CHARTS: Record<StandardChart, Chart> = {
  SKR03: {
    general: {
      debtors: "10000",
      bank: "1200",
      intraEu: "8125",
      reverseCharge: "8336",
      export: "8120",
      untaxed: "8200",
    },
    inTransit: "1360",
    byRate: { 19: { revenue: "8400", tax: "1776" }, 7: { revenue: "8300", tax: "1771" } },
    otherEuState: { revenue: "8320", tax: "1767" },
  },
  SKR04: {
    general: {
      debtors: "10000",
      bank: "1800",
      intraEu: "4125",
      reverseCharge: "4336",
      export: "4120",
      untaxed: "4200",
    },
    inTransit: "1460",
    byRate: { 19: { revenue: "4400", tax: "3806" }, 7: { revenue: "4300", tax: "3801" } },
    otherEuState: { revenue: "4320", tax: "3817" },
  },
};

/** The taxes that regions abroad swap in, each with whether its region is in the EU. Cyprus charges 19% too. */
async function foreignTaxes(): Promise<Map<number, boolean>> {
  const regions = await db().taxRegion.findMany();
  const mappingsOf = (region: (typeof regions)[number]): TaxMapping[] => region.mappings as TaxMapping[];
  const domestic = new Set(regions.flatMap(mappingsOf).map(({ fromId }) => fromId));
  const swappedIn = regions.flatMap((region) => {
    const countries = region.places.map((place) => place.slice(0, 2));
    if (countries.includes("DE")) return [];
    const isEu = countries.some((country) => vatAreaOf({ country }).isEu);
    return mappingsOf(region).flatMap(({ toIds }) => toIds.map((id) => [id, isEu] as const));
  });
  return new Map(swappedIn.filter(([id]) => !domestic.has(id)));
}

/** What one of Germany's standard charts proposes. A tax that it has no account for keeps what it had. */
export async function chartValues(name: StandardChart, form: LedgerForm): Promise<ChartValues> {
  const chart = CHARTS[name];
  const foreign = await foreignTaxes();
  const proposalFor = ({ taxId, rate }: TaxAccounts): Partial<TaxAccounts> | undefined => {
    if (rate === null) return undefined;
    if (foreign.has(taxId))
      return foreign.get(taxId) ? { ...chart.otherEuState, datevMode: "oss" } : undefined;
    const pair = chart.byRate[Number(rate)];
    return pair && { ...pair, datevMode: "gross", datevKey: "" };
  };
  return {
    ...chart.general,
    taxes: form.taxes.map((tax) => ({ ...tax, ...proposalFor(tax) })),
    providers: form.providers.map((provider) => ({ ...provider, account: chart.inTransit })),
  };
}
