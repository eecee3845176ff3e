import { Star } from "lucide-react";
import { DataList } from "@/components/admin/list/data-list";
import { Stars } from "@/components/shop/product/stars";
import { Badge } from "@/components/ui/badge";
import { When } from "@/components/ui/when";
import { withNeeds } from "@/modules/office/conversations/needs";
import { browseReviews } from "@/modules/storefront/reviews/reviews";
import { moderateReviews } from "../_actions/trade";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

const TONES = { pending: "caution", approved: "brand", rejected: "neutral" } as const;

export default adminPage("catalog", async ({ actor, t, query, visit }) => (
  <DataList
    title={t("places.reviews")}
    empty={{ icon: Star, title: t("reviews.emptyTitle"), text: t("reviews.emptyText") }}
    listed={await withNeeds(actor, "Review", await browseReviews(actor, query))}
    groupings={[{ name: "product", label: t("products.product") }]}
    nameOf={({ author, product }) => `${author}, ${product.name}`}
    columns={[
      {
        key: "review",
        label: t("reviews.review"),
        cell: ({ product, author, text, rating }) => (
          <>
            {product.name} <Stars rating={rating} />
            <span className="block font-normal wrap-anywhere whitespace-pre-line">{text}</span>
            <span className="block font-normal text-muted">{author}</span>
          </>
        ),
      },
      {
        key: "date",
        label: t("orders.date"),
        isMinor: true,
        cell: ({ createdAt }) => <When at={createdAt} />,
      },
      {
        key: "state",
        label: t("products.status"),
        cell: ({ state }) => <Badge tone={TONES[state]}>{t(`reviews.states.${state}`)}</Badge>,
      },
    ]}
    filters={[
      filter("state", t("products.status"), ["pending", "approved", "rejected"], (value) =>
        t(`reviews.states.${value}`),
      ),
    ]}
    bulk={[
      {
        label: t("products.publish"),
        verb: "published",
        action: moderateReviews.bind(null, true, visit.now.toISOString()),
      },
      {
        label: t("reviews.reject"),
        verb: "unpublished",
        action: moderateReviews.bind(null, false, visit.now.toISOString()),
      },
    ]}
  />
));
