import { SearchX } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { ReceiptView } from "@/components/shop/receipt";
import { EmptyState } from "@/components/ui/empty-state";
import { findOwnReceipt } from "@/modules/orders/receipt";
import { parseId } from "@/platform/input/fields";
import { answerWithStatus } from "@/platform/request-context";
import { accountPage } from "../../_lib/account-page";

export const generateMetadata = accountMetadata("title");

export default accountPage<"id">("orders", async ({ actor, shop }, { params }) => {
  const order = await findOwnReceipt(actor, parseId((await params).id) ?? 0);
  if (order) return <ReceiptView order={order} bankInstructions={shop.bankInstructions} />;
  answerWithStatus(404);
  return <EmptyState icon={SearchX} title={(await getTranslations("account"))("noSuchOrder")} />;
});
