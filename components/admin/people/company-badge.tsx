import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { CompanyFields } from "@/modules/buyers/companies/companies";

const TONES = { applied: "caution", approved: "brand", rejected: "neutral" } as const;

export function CompanyBadge({ state }: Pick<CompanyFields, "state">): ReactNode {
  return <Badge tone={TONES[state]}>{useTranslations("admin.companies.states")(state)}</Badge>;
}
