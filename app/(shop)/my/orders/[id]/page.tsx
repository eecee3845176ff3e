import { SearchX } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { OrderView } from "@/app/(shop)/_lib/order-parts";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { EmptyState } from "@/components/ui/empty-state";
import { findOwnReceipt } from "@/modules/orders/receipt";
import { parseId } from "@/platform/input/fields";
import { answerWithStatus } from "@/platform/request-context";
import { accountPage } from "../../_lib/account-page";

export const generateMetadata = accountMetadata("title");

export default accountPage<"id">("orders", async ({ actor }, { params }) => {
  const order = await findOwnReceipt(actor, parseId((await params).id) ?? 0);
  if (order) return <OrderView order={order} />;
  answerWithStatus(404);
  return <EmptyState icon={SearchX} title={(await getTranslations("account"))("noSuchOrder")} />;
});
