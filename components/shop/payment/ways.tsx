import { CreditCard, Landmark, ScanLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ChoiceCard } from "@/components/ui/choice-card";
import type { PaymentProvider } from "@/modules/selling/payments/provider";

export interface PaymentWay extends Pick<PaymentProvider, "code" | "flow"> {
  name: string;
  text: string;
  isTest: boolean;
  /** The fields that the method's add-on shows once the method is chosen. */
  fields: ReactNode;
}

const ICONS = { offline: Landmark, redirect: CreditCard, inline: CreditCard, qr: ScanLine };

export function PaymentWays({ ways, chosen }: { ways: PaymentWay[]; chosen: string }): ReactNode {
  const t = useTranslations("payment");
  const checked = ways.find(({ code }) => code === chosen) ?? ways[0];
  return (
    <div className="space-y-2">
      {ways.map((way) => {
        const Icon = ICONS[way.flow];
        return (
          <ChoiceCard
            key={way.code}
            name="paymentProvider"
            value={way.code}
            defaultChecked={way === checked}
            title={
              <>
                {way.name} {way.isTest && <Badge tone="caution">{t("test")}</Badge>}
              </>
            }
            text={way.text}
            end={<Icon aria-hidden className="size-5 text-muted" />}
          >
            {way.fields}
          </ChoiceCard>
        );
      })}
    </div>
  );
}
