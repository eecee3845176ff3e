import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import { fullName } from "@/modules/storefront/offers/sellable";
import type { Receipt } from "@/modules/selling/orders/receipt";
import type { ReturnRecord } from "@/modules/selling/orders/record";
import { byId } from "@/platform/values/collections";

const TONES = { requested: "caution", accepted: "brand", received: "neutral", declined: "danger" } as const;

export interface ReturnSummaryProps {
  request: ReturnRecord;
  lines: Receipt["lines"];
  replyLabel: string;
}

export function ReturnSummary({ request, lines, replyLabel }: ReturnSummaryProps): ReactNode {
  const t = useTranslations("order.returns");
  const { amount } = useWording();
  const linesById = byId(lines);
  // Hide the reason and the reply once goods are received: by then the reason may be a staff note.
  const hasWords = request.state !== "received";
  return (
    <div className="space-y-2 wrap-anywhere">
      <p className="flex flex-wrap items-center gap-2 font-medium">
        <When at={request.createdAt} />
        <Badge tone={TONES[request.state]}>
          {t(request.isReplaced ? "replaced" : `states.${request.state}`)}
        </Badge>
        {request.isWithdrawal && <Badge>{t("withdrawal")}</Badge>}
      </p>
      <ul>
        {request.lines.map(({ lineId, quantity }) => {
          const line = linesById.get(lineId);
          return line && <li key={lineId}>{`${amount(quantity, line.unit)} · ${fullName(line)}`}</li>;
        })}
      </ul>
      {hasWords && request.reason && <p className="whitespace-pre-line text-muted">{request.reason}</p>}
      {hasWords && request.reply && (
        <p className="border-s-2 border-line ps-3 whitespace-pre-line">
          <span className="block text-muted">{replyLabel}</span>
          {request.reply}
        </p>
      )}
    </div>
  );
}
