import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { classes } from "@/components/ui/classes";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Address } from "@/modules/buyers/customers/address";
import { addressLines } from "@/modules/buyers/customers/address-lines";
import { type AmountRow, amountWriter, lineTotals, pastAmounts } from "@/modules/selling/past-orders/amounts";
import type { PastOrderRecord } from "@/modules/selling/past-orders/types";
import { countryCodes } from "@/platform/places/countries";
import { at } from "@/platform/values/collections";

// The buyer's pages and the back office show a past order with these same parts.

interface Props {
  order: PastOrderRecord;
}

export function PastTotal({ order }: Props): ReactNode {
  return useWording().money(amountWriter(order.currency)(order.total), order.currency);
}

/** The old shop's last word on payment may be out of date, so a buyer is never told here that they owe anything. */
export function PastOrderBadges({ order }: Props): ReactNode {
  const t = useTranslations();
  return (
    <>
      <Badge>{t("pastOrders.past")}</Badge>
      {order.cancelledAt && <Badge tone="caution">{t("order.state.cancelled")}</Badge>}
    </>
  );
}

function Amount({
  label,
  amount,
  className,
}: Record<"label" | "amount", string> & { className?: string }): ReactNode {
  return (
    <div className={classes("flex justify-between gap-4", className)}>
      <dt className="min-w-0 wrap-anywhere">{label}</dt>
      <dd className="shrink-0">{amount}</dd>
    </div>
  );
}

function Amounts({ order }: Props): ReactNode {
  const t = useTranslations();
  const { money } = useWording();
  const write = amountWriter(order.currency);
  const shown = (amount: string): string => money(write(amount), order.currency);
  const { rows, included } = pastAmounts(order);
  const labels = {
    subtotal: t("cart.subtotal"),
    discount: t("cart.discount"),
    shipping: t("cart.delivery"),
    tax: t("cart.tax"),
    duties: t("pastOrders.duties"),
    other: t("pastOrders.other"),
  };
  const labelOf = ({ kind, name }: AmountRow): string =>
    !name ? labels[kind] : kind === "tax" ? name : `${labels[kind]} (${name})`;
  return (
    <dl className="space-y-2 text-sm tabular-nums">
      {rows.map((row, index) => (
        <Amount key={index} label={labelOf(row)} amount={shown(row.amount)} />
      ))}
      <Amount
        label={t("cart.total")}
        amount={shown(order.total)}
        className="mt-3 border-t border-line pt-3 text-lg font-semibold"
      />
      {included.map((row, index) => (
        <Amount
          key={index}
          label={t("cart.includesTax", { name: labelOf(row) })}
          amount={shown(row.amount)}
          className="text-muted"
        />
      ))}
      {order.refunded !== "0" && <Amount label={t("pastOrders.refunded")} amount={shown(order.refunded)} />}
    </dl>
  );
}

export function PastOrderSummary({ order }: Props): ReactNode {
  const t = useTranslations("order");
  const { money, number } = useWording();
  const write = amountWriter(order.currency);
  const totals = lineTotals(order.lines, order.currency);
  return (
    <>
      <ul className="mb-4 space-y-4 border-b border-line pb-4">
        {order.lines.map(({ name, sku, quantity, unitPrice }, index) => (
          <li key={index} className="flex gap-3 text-sm">
            <div className="min-w-0 flex-1 wrap-anywhere">
              <p className="font-medium">{name}</p>
              <p className="text-muted tabular-nums">
                {t("lineAt", { amount: number(quantity), price: money(write(unitPrice), order.currency) })}
                {sku && ` · ${sku}`}
              </p>
            </div>
            <p className="font-medium tabular-nums">{money(write(at(totals, index)), order.currency)}</p>
          </li>
        ))}
      </ul>
      <Amounts order={order} />
    </>
  );
}

/** An old address was never checked, and may name no country that has a format. */
function linesOf(address: Address, language: string): string[] {
  if (countryCodes().includes(address.country)) return addressLines(address, language);
  const { name, company, street, street2, postcode, city, region, country, phone } = address;
  return [name, company, street, street2, `${postcode} ${city}`.trim(), region, country, phone].filter(
    Boolean,
  );
}

export function PastAddresses({ order }: Props): ReactNode {
  const t = useTranslations("order");
  const language = useLocale();
  const addresses = [
    ["deliverTo", order.shippingAddress],
    ["billTo", order.billingAddress],
  ] as const;
  return addresses.map(
    ([title, address]) =>
      address && (
        <Panel key={title} title={t(title)}>
          <p className="text-sm leading-relaxed wrap-anywhere whitespace-pre-line">
            {linesOf(address, language).join("\n")}
          </p>
        </Panel>
      ),
  );
}
