import { Tag } from "lucide-react";
import { ValidQuantities } from "@/components/admin/catalog/valid-quantities";
import { ImportButton } from "@/components/admin/imports/import-button";
import { Money, Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import {
  browseProducts,
  categoryChoices,
  commonTags,
  type ProductListRow,
} from "@/modules/goods/catalog/browse";
import { propertyNames } from "@/modules/goods/catalog/properties/define";
import { valuesIn } from "@/modules/goods/catalog/traits";
import { refreshProductIndex } from "@/modules/storefront/listing/index-products";
import { formatQuantity } from "@/platform/language/format";
import { publishProducts, removeProducts } from "../_actions/catalog";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { PropertyView } from "./property-view";

export default adminPage("catalog", async (screen) => {
  const { actor, visit, t, query } = screen;
  await refreshProductIndex();
  const names = await propertyNames(actor);
  const tags = await commonTags(actor);
  const shown = names.filter((name) => query.columns?.split("\n").includes(name));
  const [listed, categories] = await Promise.all([browseProducts(actor, query), categoryChoices(actor)]);
  return (
    <DataList
      title={t("places.products")}
      create={{ label: t("products.add"), href: "/admin/products/new" }}
      actions={<ImportButton tone="secondary" />}
      empty={{ icon: Tag, title: t("products.emptyTitle"), text: t("products.emptyText") }}
      listed={{
        ...listed,
        kept: Object.fromEntries(
          Object.entries({ columns: query.columns, group: query.group }).filter(
            (pair): pair is [string, string] => Boolean(pair[1]),
          ),
        ),
      }}
      notice={
        names.length > 0 && (
          <PropertyView screen={screen} names={names} columns={shown} groups={listed.groups} />
        )
      }
      dateLabel={t("list.created")}
      groupings={[{ name: "brand", label: t("products.brand") }]}
      nameOf={({ name }) => name}
      hrefOf={({ id }) => `/admin/products/${id}`}
      columns={[
        {
          key: "name",
          label: t("products.product"),
          cell: (row) => (
            <Named
              name={row.name}
              picture={row.picture}
              detail={[
                row.category,
                row.variants > 1 && t("products.variants", { count: row.variants }),
                !row.published && t("products.statuses.draft"),
              ]
                .filter(Boolean)
                .join(" · ")}
            />
          ),
        },
        {
          key: "status",
          label: t("products.status"),
          isMinor: true,
          cell: ({ published }) => (
            <Badge tone={published ? "brand" : "neutral"}>
              {t(`products.statuses.${published ? "published" : "draft"}`)}
            </Badge>
          ),
        },
        {
          key: "quantities",
          label: t("limits.quantities"),
          isMinor: true,
          cell: ({ rule }) => (
            <span className="text-muted tabular-nums">
              <ValidQuantities rule={rule} />
            </span>
          ),
        },
        ...shown.map((name) => ({
          key: `property ${name}`,
          label: name,
          cell: ({ traits }: ProductListRow) => valuesIn(traits, name).join(", ") || "–",
        })),
        {
          key: "stock",
          label: t("variants.stock"),
          isNumber: true,
          isMinor: true,
          cell: ({ stock }) => (stock === null ? "–" : formatQuantity(stock, visit.language)),
        },
        {
          key: "price",
          label: t("variants.price"),
          isNumber: true,
          cell: (row) => <Money amount={row.price} currency={row.currency} />,
        },
      ]}
      filters={[
        filter("status", t("products.status"), ["published", "draft"], (value) =>
          t(`products.statuses.${value}`),
        ),
        {
          name: "category",
          label: t("products.category"),
          options: categories.map(({ id, label }) => ({ value: String(id), label })),
        },
        ...(tags.length > 0 ? [filter("tag", t("products.tag"), tags, (tag) => tag)] : []),
        filter("stock", t("variants.stock"), ["out", "untracked"], (value) => t(`products.stocks.${value}`)),
      ]}
      bulk={[
        { label: t("products.publish"), verb: "published", action: publishProducts.bind(null, true) },
        { label: t("products.unpublish"), verb: "unpublished", action: publishProducts.bind(null, false) },
        {
          label: t("kit.delete"),
          verb: "deleted",
          action: removeProducts,
          warning: t("products.deleteWarning"),
        },
      ]}
    />
  );
});
