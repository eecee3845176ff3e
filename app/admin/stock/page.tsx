import { Boxes } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Figure } from "@/components/admin/stock/figure";
import { browseStock } from "@/modules/goods/stock/browse";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { sheetButtons } from "./parts";

export default adminPage("catalog", async (screen) => {
  const { actor, t, query } = screen;
  const listed = await browseStock(actor, query);
  const { product } = listed.filters;
  const ofProduct = { value: product ?? "", label: t("stock.oneProduct") };
  return (
    <DataList
      title={t("places.stock")}
      text={t("stock.text")}
      actions={sheetButtons(screen)}
      empty={{ icon: Boxes, title: t("stock.emptyTitle"), text: t("stock.emptyText") }}
      listed={listed}
      nameOf={({ name }) => name}
      hrefOf={({ id }) => `/admin/stock/${id}`}
      columns={[
        {
          key: "name",
          label: t("products.product"),
          cell: ({ name, sku }) => <Named name={name} detail={sku ?? undefined} />,
        },
        {
          key: "onHand",
          label: t("stock.onHand"),
          isNumber: true,
          cell: ({ onHand }) => <Figure value={onHand} />,
        },
        {
          key: "committed",
          label: t("stock.committed"),
          isNumber: true,
          isMinor: true,
          cell: ({ committed, stock }) => <Figure value={stock && committed} />,
        },
        {
          key: "available",
          label: t("stock.available"),
          isNumber: true,
          cell: ({ stock }) => <Figure value={stock} />,
        },
      ]}
      filters={[
        filter("show", t("places.stock"), ["tracked", "out", "committed", "untracked"], (value) =>
          t(`stock.show.${value}`),
        ),
        ...(product ? [{ name: "product", label: t("products.product"), options: [ofProduct] }] : []),
      ]}
    />
  );
});
