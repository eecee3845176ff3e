import { Truck } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DELIVERY_KINDS, deliveryMethods } from "@/modules/selling/shipping/methods";
import { removeDeliveryMethods, saveDeliveryMethod } from "../_actions/charges";
import { adminPage } from "../_lib/admin-page";
import { recordList, shopMoney, siteField, taxOptions, zoneFields, zoneText } from "../_lib/record-list";

export default adminPage("pricing", async (screen) => {
  const { t, visit } = screen;
  const aside = visit.shop.currency.code;
  const money = (amount: string): string => shopMoney(screen, amount);
  return recordList(screen, {
    kind: deliveryMethods,
    href: "/admin/delivery",
    words: "delivery",
    icon: Truck,
    save: saveDeliveryMethod,
    remove: removeDeliveryMethods,
    columns: [
      {
        key: "name",
        label: t("products.name"),
        cell: ({ name, kind, active }) => (
          <Named name={name} detail={active ? t(`delivery.kinds.${kind}`) : t("kit.off")} />
        ),
      },
      {
        key: "places",
        label: t("zones.where"),
        isMinor: true,
        cell: ({ places, postcodes }) => zoneText(screen, { places, postcodes }),
      },
      {
        key: "freeAbove",
        label: t("delivery.freeAbove"),
        isMinor: true,
        isNumber: true,
        cell: ({ freeAbove }) => (freeAbove ? money(freeAbove) : "–"),
      },
      {
        key: "price",
        label: t("delivery.price"),
        isNumber: true,
        cell: ({ kind, price, pricePerKg }) =>
          kind === "weight"
            ? t("delivery.byWeight", { price: money(price), perKg: money(pricePerKg) })
            : money(price),
      },
    ],
    fields: [
      { kind: "text", path: "name", label: t("products.name") },
      {
        kind: "lines",
        path: "description",
        label: t("products.description"),
        hint: t("delivery.descriptionHint"),
      },
      {
        kind: "select",
        path: "kind",
        label: t("taxes.kind"),
        isHalf: true,
        choices: DELIVERY_KINDS.map((value) => ({ value, label: t(`delivery.kinds.${value}`) })),
      },
      { kind: "number", path: "price", label: t("delivery.price"), aside, isHalf: true },
      {
        kind: "number",
        path: "pricePerKg",
        label: t("delivery.pricePerKg"),
        aside,
        hint: t("delivery.perKgHint"),
        when: { path: "kind", is: ["weight"] },
      },
      {
        kind: "number",
        path: "freeAbove",
        label: t("delivery.freeAbove"),
        aside,
        isOptional: true,
        isHalf: true,
      },
      {
        kind: "number",
        path: "maxKg",
        label: t("delivery.maxKg"),
        aside: "kg",
        isOptional: true,
        isHalf: true,
      },
      ...zoneFields(screen),
      {
        kind: "toggle",
        path: "taxFollowsGoods",
        label: t("delivery.taxFollowsGoods"),
        hint: t("delivery.taxFollowsGoodsHint"),
      },
      {
        kind: "several",
        path: "taxIds",
        label: t("places.taxes"),
        choices: taxOptions(screen),
        prompt: t("taxRegions.addTax"),
        when: { path: "taxFollowsGoods", is: [false] },
      },
      ...(await siteField(screen)),
      { kind: "toggle", path: "active", label: t("delivery.active") },
    ],
  });
});
