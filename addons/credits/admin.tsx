import { Coins } from "lucide-react";
import type { ReactNode } from "react";
import { can, formatQuantity, getProduct } from "@/kit";
import { type AdminScreenProps, type AdminViews, Link, Panel, PlainTable, withQuery } from "@/kit/admin";
import type { AddonViewProps } from "@/kit/shop";
import { accountsOf } from "./accounts";
import { Drawers } from "./drawers";
import { findPacks, type Pack } from "./packs";
import { SCREEN, ServiceList, ServiceScreen } from "./screens";
import { findServices } from "./services";

async function CustomerCredits({
  t,
  visit,
  id: customerId,
}: AddonViewProps & { id: number }): Promise<ReactNode> {
  const accounts = await accountsOf(customerId);
  const services = await findServices();
  if (accounts.length === 0) return null;
  return (
    <Panel title={t("title")}>
      <PlainTable
        label={t("title")}
        headings={[t("admin.service"), t("admin.available")]}
        rows={accounts.map(({ id: account, serviceId, available }) => [
          <Link key="name" href={withQuery(SCREEN, { service: serviceId, account })} className="link">
            {services.find((service) => service.id === serviceId)?.label}
          </Link>,
          formatQuantity(available, visit.language),
        ])}
      />
    </Panel>
  );
}

async function ProductCredits({
  t,
  visit,
  id: productId,
}: AddonViewProps & { id: number }): Promise<ReactNode> {
  if (!can(visit.actor, "settings") || (await findServices()).length === 0) return null;
  const { variants, name, needsDelivery } = await getProduct(visit.actor, productId);
  const packs = await findPacks();
  const packOf = (variantId: number): Pack | undefined => packs.find((pack) => pack.variantId === variantId);
  // Goods that are shipped are seldom sold as prepaid credits, so their pages are left as they are.
  if (needsDelivery && !variants.some((variant) => packOf(variant.id))) return null;
  return (
    <Panel title={t("title")}>
      <PlainTable
        label={t("title")}
        headings={[t("admin.pack"), t("admin.gives")]}
        rows={variants.map((variant) => {
          const pack = packOf(variant.id);
          return [
            Object.values(variant.options).join(" / ") || name,
            <Link key="set" href={withQuery(SCREEN, { variant: variant.id })} className="link">
              {pack
                ? `${formatQuantity(pack.credits, visit.language)} · ${pack.service}`
                : t("admin.sellAsCredits")}
            </Link>,
          ];
        })}
      />
    </Panel>
  );
}

function Credits(props: AdminScreenProps): ReactNode {
  return (
    <>
      {props.query.service ? <ServiceScreen {...props} /> : <ServiceList {...props} />}
      {can(props.visit.actor, "settings") && <Drawers {...props} />}
    </>
  );
}

export default {
  screens: [{ path: "services", access: "customers", title: "tab", icon: Coins, View: Credits }],
  slots: { customer: CustomerCredits, product: ProductCredits },
} satisfies AdminViews;
