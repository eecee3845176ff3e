import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { Receipt } from "@/modules/selling/orders/receipt";
import type { WithdrawalPlan } from "@/modules/selling/orders/withdraw";
import { fullName } from "@/modules/storefront/offers/sellable";
import { byId } from "@/platform/values/collections";

/** What a withdrawal covers: the goods that are cancelled, and those that go back. */
export function WithdrawnLines({ plan, order }: { plan: WithdrawalPlan; order: Receipt }): ReactNode {
  const t = useTranslations("withdrawal");
  const { amount } = useWording();
  const lines = byId(order.lines);
  return (["cancelled", "toReturn"] as const)
    .filter((part) => plan[part].length > 0)
    .map((part) => (
      <div key={part} className="mt-3 text-sm wrap-anywhere first:mt-0">
        <p className="font-medium">{t(part)}</p>
        <ul>
          {plan[part].map(({ lineId, quantity }) => {
            const line = lines.get(lineId);
            return line && <li key={lineId}>{`${amount(quantity, line.unit)} · ${fullName(line)}`}</li>;
          })}
        </ul>
      </div>
    ));
}
