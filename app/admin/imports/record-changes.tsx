import { Fragment, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { amountWriter } from "@/modules/selling/past-orders/amounts";
import type { ReportedField } from "@/modules/transfer/imports/preview/types";
import type { ImportReport, ReportedChange } from "@/modules/transfer/imports/report";
import { formatQuantity } from "@/platform/language/format";
import { moneyText } from "@/platform/numbers/money";
import { groupBy } from "@/platform/values/collections";
import type { Screen } from "../_lib/admin-page";
import { PriceChange } from "./price-change";
import { fieldLabel } from "./report";
import { ShortList } from "./short-list";

const MONEY = [
  "listPrice",
  "price",
  "cost",
  "compareAtPrice",
  "total",
  "discount",
  "shipping",
  "tax",
  "duties",
  "refunded",
];
const QUANTITIES = ["stock", "min", "step", "max"];
const MOMENTS = ["placedAt", "cancelledAt"];
const FLAGS = ["published", "featured", "needsDelivery", "backorder", "noindex", "selectable", "taxExempt"];

function valueOf({ t, visit }: Screen, field: string, value: string): ReactNode {
  if (!value) return field === "stock" ? t("importPreview.untracked") : t("history.nothing");
  if (QUANTITIES.includes(field)) return formatQuantity(value, visit.language);
  if (MOMENTS.includes(field)) return <When at={value} />;
  if (FLAGS.includes(field)) return t(value === "true" ? "history.yes" : "history.no");
  if (field === "payment" || field === "fulfilment") return t(`pastOrders.states.${value as "paid"}`);
  return value;
}

interface FieldProps {
  screen: Screen;
  change: ReportedChange;
  field: ReportedField;
}

function Value({ screen, change, field: { name, from, to } }: FieldProps): ReactNode {
  const own = screen.visit.shop.currency;
  if (MONEY.includes(name) && to) {
    const write = change.currency
      ? amountWriter(change.currency)
      : (amount: string) => moneyText(amount, own);
    return <PriceChange from={from && write(from)} to={write(to)} currency={change.currency ?? own.code} />;
  }
  const hadValue = from ? from !== to : name === "stock" && change.outcome === "updated";
  return (
    <>
      {hadValue && <span className="text-muted">{valueOf(screen, name, from)} →</span>}{" "}
      {valueOf(screen, name, to)}
    </>
  );
}

function Field(props: FieldProps): ReactNode {
  return (
    <span>
      <span className="text-muted">{fieldLabel(props.screen.t, props.field.name)}: </span>
      <Value {...props} />
    </span>
  );
}

function Change({ screen, change }: Omit<FieldProps, "field">): ReactNode {
  const { t } = screen;
  const isNew = change.outcome === "created";
  const published = isNew ? change.fields.find(({ name }) => name === "published") : undefined;
  const byVariant = groupBy(
    change.fields.filter((field) => field !== published),
    ({ variant }) => variant ?? "",
  );
  return (
    <li className="grid gap-x-4 gap-y-1 py-2.5 sm:grid-cols-3">
      <p>
        <span className="me-1 font-medium">{change.name}</span>{" "}
        {published && (
          <Badge tone={published.to === "true" ? "brand" : "neutral"} className="py-0.5!">
            {t(published.to === "true" ? "importPreview.published" : "importPreview.draft")}
          </Badge>
        )}
      </p>
      <div className="space-y-1 sm:col-span-2">
        {[...byVariant].map(([variant, fields]) => (
          <p key={variant} className="flex flex-wrap gap-x-5">
            {variant && <span className="font-medium">{variant}</span>}
            {fields.map((field, index) => (
              <Fragment key={index}>
                <Field screen={screen} change={change} field={field} />{" "}
              </Fragment>
            ))}
          </p>
        ))}
        {change.moreFields && <p className="text-muted">{t("imports.more", { count: change.moreFields })}</p>}
      </div>
    </li>
  );
}

export function RecordChanges({ screen, report }: { screen: Screen; report: ImportReport }): ReactNode {
  return (["updated", "created"] as const).map((outcome) => {
    const changes = report.changes.filter((change) => change.outcome === outcome);
    // A pricelist whose rules alone have changed is told of by its rules.
    const shown = changes.filter(({ fields }) => outcome === "created" || fields.length > 0);
    return (
      shown.length > 0 && (
        <Panel key={outcome} title={screen.t(`imports.changes.${outcome}`)}>
          <ShortList
            total={report[outcome] - changes.length + shown.length}
            rows={shown.map((change, index) => (
              <Change key={index} screen={screen} change={change} />
            ))}
          />
        </Panel>
      )
    );
  });
}
