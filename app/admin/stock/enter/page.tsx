import { PageHeader } from "@/components/admin/kit/page-header";
import { StockSheet } from "@/components/admin/stock/stock-sheet";
import { getStockItem } from "@/modules/goods/stock/browse";
import { parseId } from "@/platform/input/fields";
import { previewStockSheet, readPastedStock, saveStockSheet } from "../../_actions/stock";
import { adminPage } from "../../_lib/admin-page";

export default adminPage("catalog", async ({ actor, t, query }) => {
  const kind = query.kind === "count" ? "count" : "delivery";
  const variantId = parseId(query.variant);
  const item = variantId ? await getStockItem(actor, variantId) : null;
  const back = item ? `/admin/stock/${item.id}` : "/admin/stock";
  return (
    <>
      <PageHeader title={t(`stock.${kind}.title`)} text={t(`stock.${kind}.text`)} back={back} />
      <StockSheet
        key={`${kind} ${variantId}`}
        kind={kind}
        initial={item ? [{ number: 1, variantId: item.id, code: item.sku ?? "", quantity: "" }] : []}
        back={back}
        readPasted={readPastedStock}
        preview={previewStockSheet}
        save={saveStockSheet}
      />
    </>
  );
});
