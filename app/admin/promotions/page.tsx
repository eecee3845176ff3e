import { TicketPercent } from "lucide-react";
import type { ReactNode } from "react";
import { Named } from "@/components/admin/list/cells";
import { Badge } from "@/components/ui/badge";
import {
  countUses,
  PROMOTION_KINDS,
  type PromotionFields,
  promotions,
} from "@/modules/selling/promotions/promotions";
import { formatQuantity } from "@/platform/language/format";
import type { Stored } from "@/platform/records/records";
import { removePromotions, savePromotion } from "../_actions/charges";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { recordList, shopMoney, siteField } from "../_lib/record-list";

export default adminPage("pricing", async (screen) => {
  const { t, visit } = screen;
  const aside = visit.shop.currency.code;
  let uses = new Map<number, number>();
  function status({ id, active, startsAt, endsAt, maxUses }: Stored<PromotionFields>): ReactNode {
    const now = visit.now.toISOString();
    const isOver = (endsAt && endsAt < now) || (maxUses && (uses.get(id) ?? 0) >= maxUses);
    const word = !active ? "off" : isOver ? "over" : startsAt && startsAt > now ? "scheduled" : "running";
    return <Badge tone={word === "running" ? "brand" : "neutral"}>{t(`promotions.statuses.${word}`)}</Badge>;
  }
  const worth = ({ kind, amount }: PromotionFields): string =>
    kind === "percent"
      ? `${formatQuantity(amount, visit.language)}%`
      : kind === "amount"
        ? shopMoney(screen, amount)
        : t("promotions.kinds.freeDelivery", { currency: aside });
  return recordList(screen, {
    kind: promotions,
    dateLabel: t("promotions.startsAt"),
    groupings: [
      filter("kind", t("taxes.kind"), PROMOTION_KINDS, (value) =>
        t(`promotions.kinds.${value}`, { currency: aside }),
      ),
    ],
    href: "/admin/promotions",
    words: "promotions",
    icon: TicketPercent,
    save: savePromotion,
    remove: removePromotions,
    onListed: async (records) => void (uses = await countUses(records.map(({ id }) => id))),
    columns: [
      {
        key: "name",
        label: t("products.name"),
        cell: ({ name, code }) => <Named name={name} detail={code ?? t("promotions.automatic")} />,
      },
      { key: "status", label: t("products.status"), cell: status },
      {
        key: "uses",
        label: t("promotions.uses"),
        isMinor: true,
        isNumber: true,
        cell: ({ id, maxUses }) => [uses.get(id) ?? 0, ...(maxUses ? [maxUses] : [])].join(" / "),
      },
      { key: "amount", label: t("promotions.worth"), isNumber: true, cell: worth },
    ],
    fields: [
      { kind: "text", path: "name", label: t("products.name"), hint: t("promotions.nameHint") },
      { kind: "text", path: "code", label: t("promotions.code"), hint: t("promotions.codeHint") },
      {
        kind: "select",
        path: "kind",
        label: t("taxes.kind"),
        choices: PROMOTION_KINDS.map((value) => ({
          value,
          label: t(`promotions.kinds.${value}`, { currency: aside }),
        })),
      },
      {
        kind: "number",
        path: "amount",
        label: t("promotions.worth"),
        when: { path: "kind", is: ["percent", "amount"] },
      },
      { kind: "number", path: "minimum", label: t("promotions.minimum"), aside },
      { kind: "time", path: "startsAt", label: t("promotions.startsAt"), isHalf: true },
      { kind: "time", path: "endsAt", label: t("promotions.endsAt"), isHalf: true },
      { kind: "number", path: "maxUses", label: t("promotions.maxUses"), isOptional: true, isHalf: true },
      {
        kind: "number",
        path: "maxUsesPerCustomer",
        label: t("promotions.maxUsesPerCustomer"),
        isOptional: true,
        isHalf: true,
      },
      ...(await siteField(screen)),
      { kind: "toggle", path: "active", label: t("promotions.active") },
    ],
  });
});
