import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { When } from "@/components/ui/when";
import type { MovementRow } from "@/modules/goods/stock/browse";
import { PlainTable } from "../kit/plain-table";
import { Change, Figure } from "./figure";

function Cause({ movement }: { movement: MovementRow }): ReactNode {
  const t = useTranslations("admin.stock");
  const { kind, source, reason, orderId, orderNumber, actorName, createdAt } = movement;
  return (
    <div className="min-w-36 wrap-anywhere">
      <span className="font-medium">{t(`kinds.${kind}`)}</span>
      {" · "}
      {orderId ? (
        <Link href={`/admin/orders/${orderId}`} className="underline">
          {orderNumber}
        </Link>
      ) : (
        reason || t(`sources.${source}`)
      )}
      <span className="block text-muted">
        <When at={createdAt} withTime />
        {actorName && ` · ${actorName}`}
      </span>
    </div>
  );
}

export function MovementTable({ movements }: { movements: MovementRow[] }): ReactNode {
  const t = useTranslations("admin.stock");
  return (
    <PlainTable
      label={t("movements")}
      headings={[t("movement"), t("onHand"), t("committed"), t("onHandAfter")]}
      rows={movements.map((movement) => [
        <Cause key="cause" movement={movement} />,
        <Change key="onHand" value={movement.change} />,
        <Change key="committed" value={movement.committedChange} />,
        <Figure key="after" value={movement.onHandAfter} />,
      ])}
    />
  );
}
