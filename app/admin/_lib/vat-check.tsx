import type { ReactNode } from "react";
import { VatCheckPanel } from "@/components/admin/people/vat-check-panel";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { ordersWithInvalidVatNumber } from "@/modules/buyers/vat-checks/open-orders";
import { getVatStatus, type VatHolder } from "@/modules/buyers/vat-checks/status";
import { askViesAgain } from "../_actions/vat";
import type { Screen } from "./admin-page";

const ORDERS_NAMED = 10;

type HolderProps = VatHolder & { screen: Screen };

/** The panel on a customer's, a company's or an order's page. */
export async function VatCheck({ screen, kind, id }: HolderProps): Promise<ReactNode> {
  const status = await getVatStatus(screen.actor, { kind, id });
  if (!status.canCheck && status.answers.length === 0) return null;
  return <VatCheckPanel status={status} onCheck={askViesAgain.bind(null, kind, id)} />;
}

/** Stands above an order, where staff see it before they ship. */
export async function InvalidVatWarning({ screen, id }: Omit<HolderProps, "kind">): Promise<ReactNode> {
  const { vatNumber, answers } = await getVatStatus(screen.actor, { kind: "order", id });
  if (answers[0]?.valid !== false) return null;
  return (
    <Notice tone="danger" title={screen.t("vatCheck.warning", { number: vatNumber })}>
      {screen.t("vatCheck.warningText")}
    </Notice>
  );
}

/** The dashboard's line about open orders whose VAT number is invalid. */
export async function InvalidVatOrders({ actor, t }: Pick<Screen, "actor" | "t">): Promise<ReactNode> {
  const orders = await ordersWithInvalidVatNumber(actor, ORDERS_NAMED + 1);
  if (orders.length === 0) return null;
  return (
    <Notice tone="caution">
      <p className="flex flex-wrap gap-x-2">
        {t("vatCheck.openOrders")}
        {orders.slice(0, ORDERS_NAMED).map(({ id, number }) => (
          <Link key={id} href={`/admin/orders/${id}`} className="underline">
            {number}
          </Link>
        ))}
        {orders.length > ORDERS_NAMED && t("vatCheck.andMore")}
      </p>
    </Notice>
  );
}
