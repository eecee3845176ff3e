import { FolderTree } from "lucide-react";
import { ValidQuantities } from "@/components/admin/catalog/valid-quantities";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { browseCategories } from "@/modules/goods/catalog/browse";
import { removeCategories } from "../_actions/catalog";
import { adminPage } from "../_lib/admin-page";

export default adminPage("catalog", async ({ actor, t, query }) => (
  <DataList
    title={t("places.categories")}
    create={{ label: t("categories.add"), href: "/admin/categories/new" }}
    empty={{ icon: FolderTree, title: t("categories.emptyTitle"), text: t("categories.emptyText") }}
    listed={await browseCategories(actor, query)}
    dateLabel={t("pages.updated")}
    groupings={[{ name: "parent", label: t("categories.parent") }]}
    nameOf={({ name }) => name}
    hrefOf={({ id }) => `/admin/categories/${id}`}
    columns={[
      {
        key: "name",
        label: t("products.category"),
        cell: (row) => <Named name={row.name} picture={row.picture} detail={row.above.join(" › ")} />,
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
      { key: "products", label: t("places.products"), isNumber: true, cell: ({ products }) => products },
    ]}
    bulk={[
      {
        label: t("kit.delete"),
        verb: "deleted",
        action: removeCategories,
        warning: t("categories.deleteWarning"),
      },
    ]}
  />
));
