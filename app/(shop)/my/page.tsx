import { PackageOpen } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { OrderList } from "@/components/shop/account/order-list";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { ownReceipts } from "@/modules/selling/orders/receipt";
import { parseId } from "@/platform/input/fields";
import { accountMetadata } from "../_lib/private-title";
import { accountPage } from "./_lib/account-page";

const PAGE_SIZE = 20;

export const generateMetadata = accountMetadata("title");

export default accountPage("orders", async ({ actor }, { searchParams }) => {
  const t = await getTranslations();
  const page = Math.min(parseId((await searchParams).page) ?? 1, 100_000);
  const { orders, total } = await ownReceipts(actor, { skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });
  if (total === 0) {
    return (
      <EmptyState icon={PackageOpen} title={t("account.noOrders")}>
        <ButtonLink href="/shop">{t("home.browse")}</ButtonLink>
      </EmptyState>
    );
  }
  return (
    <div className="space-y-8">
      <OrderList orders={orders} />
      <Pager page={page} pages={Math.ceil(total / PAGE_SIZE)} hrefFor={(number) => `/my?page=${number}`} />
    </div>
  );
});
