import { invoiceCompanyShipments } from "@/app/admin/_actions/receivables";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { recordId } from "@/app/admin/_lib/staff";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { PlainTable } from "@/components/admin/kit/plain-table";
import { debtorPath, statementPath } from "@/components/admin/receivables/paths";
import { ButtonLink } from "@/components/ui/button";
import { DayForm } from "@/components/ui/day-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { previewGathering } from "@/modules/selling/orders/gather";
import { findDebtor } from "@/modules/selling/receivables/debtor";
import { addDays, today } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";

export default adminPage("orders", async ({ actor, t, visit, query, id }) => {
  const company = await findDebtor({ kind: "company", id: recordId(id) });
  const until = query.until ?? today();
  const invoices = await previewGathering(actor, company.id, { until });
  const endOfLastMonth = addDays(`${today().slice(0, 7)}-01`, -1);
  const issue = invoices.length > 0 && (
    <ActionButton
      label={t("receivables.issue", { count: invoices.length })}
      tone="primary"
      action={invoiceCompanyShipments.bind(null, company.id, until)}
      done={t("receivables.issued", { count: invoices.length })}
      thenGoTo={statementPath(company)}
    />
  );
  return (
    <>
      <PageHeader
        title={t("receivables.invoiceShipments")}
        text={t("receivables.gatherText", { name: company.name })}
        back={debtorPath(company)}
        actions={issue}
      />
      <div className="space-y-4">
        <Panel className="flex flex-wrap items-end gap-3">
          <DayForm
            days={[{ name: "until", label: t("receivables.shippedUntil"), value: until }]}
            submit={t("receivables.show")}
          />
          <ButtonLink href={`${debtorPath(company)}/invoice?until=${endOfLastMonth}`} tone="secondary">
            {t("receivables.lastMonth")}
          </ButtonLink>
        </Panel>
        {invoices.length === 0 && <Notice tone="info">{t("receivables.nothingToInvoice")}</Notice>}
        {invoices.map(({ currency, total, orders }, index) => {
          const title = t("receivables.invoiceFor", { amount: formatMoney(total, currency, visit.language) });
          const rows = orders.map((order) => [
            <Link key="number" href={`/admin/orders/${order.id}`} className="link">
              {order.number}
            </Link>,
            order.reference,
            formatMoney(order.total, currency, visit.language),
          ]);
          return (
            <Panel key={index} title={title}>
              <PlainTable
                label={title}
                headings={[t("receivables.order"), t("receivables.reference"), t("receivables.amount")]}
                texts={2}
                rows={rows}
              />
            </Panel>
          );
        })}
      </div>
    </>
  );
});
