import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { withQuery } from "@/components/ui/query";
import type { Screen } from "../_lib/admin-page";

/** Given a variant, the stock sheet opens with a line for that variant. */
export function sheetButtons({ t }: Screen, variantId?: number): ReactNode {
  const hrefFor = (kind: string): string =>
    withQuery("/admin/stock/enter", { kind, variant: variantId?.toString() });
  return (
    <>
      <ButtonLink href={hrefFor("count")} tone="secondary">
        {t("stock.count.title")}
      </ButtonLink>
      <ButtonLink href={hrefFor("delivery")}>{t("stock.delivery.title")}</ButtonLink>
    </>
  );
}
