import { getTranslations } from "next-intl/server";
import { repeatPastOrder } from "@/app/(shop)/_actions/rows";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { PastAddresses, PastOrderBadges, PastOrderSummary } from "@/components/shop/account/past-order";
import { AddAll } from "@/components/shop/rows/add-all";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { findOwnPastOrder } from "@/modules/selling/past-orders/own";
import { parseId } from "@/platform/input/fields";
import { accountPage } from "../../_lib/account-page";
import { NotYours } from "../../_lib/not-yours";

export const generateMetadata = accountMetadata("title");

export default accountPage<"id">("orders", async ({ actor }, { params }) => {
  const order = await findOwnPastOrder(actor, parseId((await params).id) ?? 0);
  if (!order) return <NotYours />;
  const t = await getTranslations();
  return (
    <div className="space-y-4">
      <Panel
        title={t("order.title", { number: order.number })}
        aside={
          <span className="flex gap-1.5">
            <PastOrderBadges order={order} />
          </span>
        }
      >
        <p className="-mt-2 mb-4 text-sm text-muted">
          <When at={order.placedAt} /> · {t("pastOrders.text")}
        </p>
        <PastOrderSummary order={order} />
      </Panel>
      {order.lines.some(({ sku }) => sku) && (
        <AddAll action={repeatPastOrder} id={order.id} label={t("rows.again")} />
      )}
      <div className="grid gap-4 sm:auto-cols-fr sm:grid-flow-col">
        <PastAddresses order={order} />
      </div>
    </div>
  );
});
