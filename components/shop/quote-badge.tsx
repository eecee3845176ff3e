import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { QuoteStage } from "@/modules/selling/quotes/record";

const TONES = {
  draft: "neutral",
  requested: "caution",
  offered: "brand",
  accepted: "neutral",
  declined: "neutral",
  expired: "neutral",
} as const;

export function QuoteBadge({ state }: { state: QuoteStage }): ReactNode {
  return <Badge tone={TONES[state]}>{useTranslations("quotes.states")(state)}</Badge>;
}
