import type { ReactNode } from "react";
import { findBuyer, previewOrder, saveOrder } from "@/app/admin/_actions/orders";
import { adminPage, type Screen } from "@/app/admin/_lib/admin-page";
import { siteOptions } from "@/app/admin/_lib/content-site";
import { historyOf, pricelistOptions } from "@/app/admin/_lib/parts";
import { taxOptions } from "@/app/admin/_lib/record-list";
import { InvalidVatWarning, VatCheck } from "@/app/admin/_lib/vat-check";
import type { OrderChoices } from "@/components/admin/orders/order-aside";
import { PaymentBadge, StageBadge } from "@/components/admin/orders/order-badges";
import { OrderForm } from "@/components/admin/orders/order-form";
import type { OrderValues } from "@/components/admin/orders/order-values";
import { When } from "@/components/ui/when";
import { type Buyer, getBuyer } from "@/modules/selling/orders/entry";
import { getOrder } from "@/modules/selling/orders/read";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { installedProviders, providerText } from "@/modules/selling/payments/providers";
import { activeMethods } from "@/modules/selling/shipping/methods";
import { defaultTaxIds } from "@/modules/base/tax/taxes";
import { countryChoices } from "@/platform/places/countries";
import { siteById } from "@/modules/base/sites/shop";
import { languageName } from "@/platform/language/languages";
import { parseId } from "@/platform/input/fields";
import { AdminSlot } from "../../_lib/addons";
import { ReturnRequests } from "./return-requests";
import { NoAddressNotice } from "./billing-address";
import { UnmetFormatNotice } from "./e-invoice";
import { OrderDrawer } from "./drawers";
import { GoodsPanels } from "./goods";
import { InvoicesPanel } from "./invoices";
import { KeptTextsPanel, Withdrawals } from "./legal";
import { OrderNotices } from "./notices";
import { OverridesPanel } from "./overrides";
import { PaymentsPanel } from "./payments";
import { Standing } from "./standing";
import { StepButtons } from "./steps";
import { copiedValues, newValues, storedValues } from "./values";

async function choicesFor(screen: Screen, siteId: number): Promise<OrderChoices> {
  const { language } = screen.visit;
  const offline = (await installedProviders()).filter(({ flow }) => flow === "offline");
  return {
    sites: await siteOptions(),
    pricelists: await pricelistOptions(screen),
    countries: countryChoices(language),
    languages: (await siteById(siteId)).languages.map((value) => ({
      value,
      label: languageName(value, language),
    })),
    taxes: taxOptions(screen),
    deliveryMethods: (await activeMethods({ id: siteId })).map(({ id, name }) => ({
      value: id,
      label: name,
    })),
    waysToPay: offline.map((provider) => ({
      value: provider.code,
      label: providerText(provider, language).name,
      isCredit: provider.isCredit ?? false,
    })),
  };
}

/** A stored order, or a new one: blank, for `?customer=`, or as a `?copy=` of another. */
async function startOf(
  { actor, query }: Screen,
  order: OrderRecord | null,
): Promise<{ initial: OrderValues; buyer: Buyer | null; siteId?: number }> {
  const copiedId = order ? null : parseId(query.copy);
  const source = copiedId ? await getOrder(actor, copiedId) : order;
  const customerId = source ? source.customerId : parseId(query.customer);
  const buyer = customerId ? await getBuyer(actor, customerId) : null;
  if (!source) return { initial: newValues(buyer), buyer };
  return {
    initial: await (order ? storedValues : copiedValues)(actor, source),
    buyer,
    siteId: source.siteId,
  };
}

function Badges({ order }: { order: OrderRecord }): ReactNode {
  return (
    <>
      <StageBadge order={order} />
      <PaymentBadge order={order} />
      <span className="text-sm text-muted">
        <When at={order.createdAt} withTime />
      </span>
    </>
  );
}

export default adminPage("orders", async (screen) => {
  const { actor, visit, id } = screen;
  const order = id ? await getOrder(actor, id) : null;
  const { initial, buyer, siteId = visit.site.id } = await startOf(screen, order);
  const lead = order && (
    <>
      <Withdrawals screen={screen} order={order} />
      <OrderNotices screen={screen} order={order} />
      {order.vatNumber && <InvalidVatWarning screen={screen} id={order.id} />}
      <NoAddressNotice screen={screen} order={order} />
      <UnmetFormatNotice screen={screen} order={order} />
      <Standing screen={screen} order={order} />
      <ReturnRequests screen={screen} order={order} />
    </>
  );
  return (
    <>
      <OrderForm
        order={order}
        buyer={buyer}
        initial={initial}
        version={order?.version}
        save={saveOrder.bind(null, id)}
        preview={previewOrder}
        findBuyer={findBuyer}
        choices={await choicesFor(screen, siteId)}
        defaultTaxIds={await defaultTaxIds()}
        homeCountry={visit.site.country}
        badges={order && <Badges order={order} />}
        actions={order && <StepButtons screen={screen} order={order} />}
        footer={await historyOf(screen, "order")}
        lead={lead}
      >
        {order && (
          <>
            <InvoicesPanel screen={screen} order={order} />
            <PaymentsPanel screen={screen} order={order} />
            <GoodsPanels screen={screen} order={order} />
            <KeptTextsPanel screen={screen} order={order} />
            <OverridesPanel screen={screen} order={order} />
            {order.vatNumber && <VatCheck screen={screen} kind="order" id={order.id} />}
            <AdminSlot name="order" id={order.id} />
          </>
        )}
      </OrderForm>
      {order && <OrderDrawer screen={screen} order={order} />}
    </>
  );
});
