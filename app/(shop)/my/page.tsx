import { PackageOpen } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { OrderList } from "@/components/shop/account/order-list";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { ownReceipts } from "@/modules/selling/orders/receipt";
import { ownPastOrders } from "@/modules/selling/past-orders/own";
import { parseId } from "@/platform/input/fields";
import { accountMetadata } from "../_lib/private-title";
import { accountPage } from "./_lib/account-page";

const PAGE_SIZE = 20;

export const generateMetadata = accountMetadata("title");

export default accountPage("orders", async ({ actor }, { searchParams }) => {
  const t = await getTranslations();
  const page = Math.min(parseId((await searchParams).page) ?? 1, 100_000);
  const skip = (page - 1) * PAGE_SIZE;
  const current = await ownReceipts(actor, { skip, take: PAGE_SIZE });
  // Orders from the earlier shop follow those that were placed here.
  const past = await ownPastOrders(actor, {
    skip: Math.max(0, skip - current.total),
    take: PAGE_SIZE - current.orders.length,
  });
  const total = current.total + past.total;
  if (total === 0) {
    return (
      <EmptyState icon={PackageOpen} title={t("account.noOrders")}>
        <ButtonLink href="/shop">{t("home.browse")}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <div className="space-y-8">
      <OrderList orders={current.orders} past={past.orders} />
      <Pager page={page} pages={Math.ceil(total / PAGE_SIZE)} hrefFor={(number) => `/my?page=${number}`} />
    </div>
  );
});
