import type { ReactNode } from "react";
import { BillingAddressDrawer } from "@/components/admin/orders/address-drawer";
import { Notice } from "@/components/ui/notice";
import { hasInvoiceAddress } from "@/modules/selling/orders/invoice-address";
import { countryChoices } from "@/platform/places/countries";
import { saveOrder } from "../../_actions/orders";
import { DrawerLink, type OrderProps } from "./parts";

/** Opens by `?address=`, and in place of the drawer that invoices while there is no address to invoice. */
export async function billingAddressDrawer({
  screen: { query, visit },
  order,
}: OrderProps): Promise<ReactNode> {
  const standsInForInvoice = Boolean(query.invoice) && !(await hasInvoiceAddress(order));
  if (!query.address && !standsInForInvoice) return null;
  const page = `/admin/orders/${order.id}`;
  return (
    <BillingAddressDrawer
      address={order.billingAddress ?? order.address}
      homeCountry={visit.site.country}
      countries={countryChoices(visit.language)}
      save={saveOrder.bind(null, order.id)}
      closeHref={page}
      nextHref={standsInForInvoice ? `${page}?invoice=1` : page}
    />
  );
}

export async function NoAddressNotice({ screen: { t }, order }: OrderProps): Promise<ReactNode> {
  if (!order.steps.includes("invoice") || (await hasInvoiceAddress(order))) return null;
  return (
    <Notice tone="caution" title={t("orderPage.noAddress.title")}>
      <DrawerLink
        order={order}
        opens="address=1"
        label={t("orderPage.noAddress.add")}
        tone="secondary"
        size="small"
        className="mt-2"
      />
    </Notice>
  );
}
