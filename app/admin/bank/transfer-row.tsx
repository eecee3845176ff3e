import type { ReactNode } from "react";
import { TransferFacts } from "@/components/admin/bank/transfer-facts";
import type { Entry } from "@/modules/selling/bank/read/entry";
import { bankMoneyText } from "@/modules/selling/bank/transfer";
import { formatMoney } from "@/platform/language/format";
import type { Screen } from "../_lib/admin-page";

export function factsOf({ visit }: Screen, { bookedOn, payer, text, amount, currency }: Entry): ReactNode {
  const money = formatMoney(bankMoneyText(amount, currency), currency, visit.language);
  return <TransferFacts bookedOn={bookedOn} payer={payer} text={text} money={money} />;
}

export interface TransferRowProps {
  facts: ReactNode;
  actions: ReactNode;
  /** What the shop makes of it. */
  children: ReactNode;
}

export function TransferRow({ facts, actions, children }: TransferRowProps): ReactNode {
  return (
    <li className="grid items-start gap-x-8 gap-y-3 py-4 first:pt-0 last:pb-0 lg:grid-cols-[1fr_1fr_15rem]">
      {facts}
      <div className="min-w-0 space-y-1 text-sm">{children}</div>
      <div className="flex flex-wrap gap-2 lg:justify-end">{actions}</div>
    </li>
  );
}
