import { SearchX } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { repeatOrder } from "@/app/(shop)/_actions/rows";
import { OrderView } from "@/app/(shop)/_lib/order-parts";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { AddAll } from "@/components/shop/rows/add-all";
import { EmptyState } from "@/components/ui/empty-state";
import { findOwnReceipt } from "@/modules/selling/orders/receipt";
import { parseId } from "@/platform/input/fields";
import { answerWithStatus } from "@/platform/http/request-context";
import { accountPage } from "../../_lib/account-page";
import { OwnConversation } from "../../_lib/own-conversation";

export const generateMetadata = accountMetadata("title");

export default accountPage<"id">("orders", async ({ actor }, { params }) => {
  const order = await findOwnReceipt(actor, parseId((await params).id) ?? 0);
  if (order)
    return (
      <div className="space-y-4">
        <OrderView order={order} />
        <AddAll action={repeatOrder} id={order.id} label={(await getTranslations("rows"))("again")} />
        <OwnConversation topic={{ model: "order", id: order.id }} />
      </div>
    );
  answerWithStatus(404);
  return <EmptyState icon={SearchX} title={(await getTranslations("account"))("noSuchOrder")} />;
});
