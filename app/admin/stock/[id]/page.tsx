import { PageHeader } from "@/components/admin/kit/page-header";
import { Figure } from "@/components/admin/stock/figure";
import { MovementTable } from "@/components/admin/stock/movement-table";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { stockHistory } from "@/modules/goods/stock/browse";
import { adminPage } from "../../_lib/admin-page";
import { recordId } from "../../_lib/staff";
import { sheetButtons } from "../parts";

export default adminPage("catalog", async (screen) => {
  const { actor, t, id, query } = screen;
  const { item, movements, page, pages } = await stockHistory(actor, recordId(id), query);
  const figures = [
    { label: t("stock.onHand"), value: item.onHand },
    { label: t("stock.committed"), value: item.committed },
    { label: t("stock.available"), value: item.stock },
  ];
  return (
    <>
      <PageHeader
        title={item.name}
        back="/admin/stock"
        badges={item.sku && <Badge>{item.sku}</Badge>}
        actions={
          <>
            <ButtonLink href={`/admin/products/${item.productId}`} tone="secondary">
              {t("stock.editProduct")}
            </ButtonLink>
            {sheetButtons(screen, item.id)}
          </>
        }
      />
      <div className="space-y-4">
        {item.stock === null && <Notice tone="info">{t("stock.untracked")}</Notice>}
        <Panel>
          <dl className="grid grid-cols-3 gap-4">
            {figures.map(({ label, value }) => (
              <div key={label}>
                <dt className="text-sm text-muted">{label}</dt>
                <dd className="text-xl font-semibold wrap-anywhere tabular-nums">
                  <Figure value={value} />
                </dd>
              </div>
            ))}
          </dl>
        </Panel>
        {movements.length > 0 && (
          <Panel title={t("stock.movements")}>
            <MovementTable movements={movements} />
            <Pager page={page} pages={pages} hrefFor={(next) => `/admin/stock/${item.id}?page=${next}`} />
          </Panel>
        )}
      </div>
    </>
  );
});
