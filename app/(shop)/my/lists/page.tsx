import { Heart } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { LinkList } from "@/components/shop/account/link-list";
import { buttonClasses, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { ownLists } from "@/modules/selling/buying/lists";
import { prefixOf } from "@/platform/language/languages";
import { accountMetadata } from "../../_lib/private-title";
import { accountPage } from "../_lib/account-page";

export const generateMetadata = accountMetadata("title");

export default accountPage("lists", async (visit) => {
  const [t, lists] = await Promise.all([getTranslations(), ownLists(visit.actor)]);
  return (
    <div className="space-y-4">
      {lists.length > 0 ? (
        <LinkList
          rows={lists.map(({ id, name, lines }) => ({
            href: `/my/lists/${id}`,
            title: name || t("lists.wishlist"),
            detail: t("listing.count", { count: lines }),
          }))}
        />
      ) : (
        <EmptyState icon={Heart} title={t("lists.emptyTitle")} text={t("lists.emptyText")} />
      )}
      <div className="flex flex-wrap gap-2">
        <ButtonLink href="/shop/quick-order" tone="secondary">
          {t("quickOrder.title")}
        </ButtonLink>
        <a
          href={`${prefixOf(visit)}/my/price-list`}
          download
          className={buttonClasses({ tone: "secondary" })}
        >
          {t("quickOrder.priceList")}
        </a>
      </div>
    </div>
  );
});
