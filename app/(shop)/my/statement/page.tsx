import { ReceiptText } from "lucide-react";
import { DayForm } from "@/components/ui/day-form";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { ownStatements } from "@/modules/selling/receivables/own-statement";
import { parseDay } from "@/platform/calendar/date-range";
import { translator } from "@/platform/language/i18n";
import { accountMetadata } from "../../_lib/private-title";
import { accountPage } from "../_lib/account-page";
import { OpenInvoice, SectionTable } from "./parts";

export const generateMetadata = accountMetadata("title");

export default accountPage("statement", async (visit, { searchParams }) => {
  const t = translator(visit.language);
  const query = await searchParams;
  const from = parseDay(query.from);
  const to = parseDay(query.to);
  const statements = await ownStatements(visit, { from, to });
  const { bankInstructions } = visit.shop;
  return (
    <div className="space-y-8">
      <DayForm
        days={[
          { name: "from", label: t("statement.from"), value: from },
          { name: "to", label: t("statement.to"), value: to },
        ]}
        submit={t("statement.show")}
      />
      {statements.length === 0 && (
        <EmptyState icon={ReceiptText} title={t("statement.title")} text={t("statement.empty")} />
      )}
      {statements.map(({ debtor, sections, openInvoices }) => (
        <section key={debtor.kind} className="space-y-4">
          <h2 className="font-display text-2xl">{debtor.name}</h2>
          {openInvoices.length > 0 && (
            <Panel title={t("statement.openInvoices")} className="space-y-3">
              <ul className="divide-y divide-line">
                {openInvoices.map((invoice) => (
                  <OpenInvoice key={invoice.invoiceId} invoice={invoice} visit={visit} t={t} />
                ))}
              </ul>
              {bankInstructions && (
                <Notice tone="info" title={t("statement.byTransfer")}>
                  <p className="whitespace-pre-line">{bankInstructions}</p>
                </Notice>
              )}
            </Panel>
          )}
          {sections.map((section) => (
            <SectionTable key={section.currency} section={section} visit={visit} t={t} />
          ))}
        </section>
      ))}
    </div>
  );
});
