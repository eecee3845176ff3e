import { redirect } from "next/navigation";
import { Checklist } from "@/components/admin/dashboard/checklist";
import { Rankings } from "@/components/admin/dashboard/rankings";
import { Sales } from "@/components/admin/dashboard/sales";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { setupChecklist } from "@/modules/setup/demo/checklist";
import { countNeedingAttention } from "@/modules/selling/orders/attention";
import { countReturnRequests } from "@/modules/selling/orders/return-requests";
import { countOpenWithdrawals } from "@/modules/selling/orders/withdrawals-waiting";
import { lowStock } from "@/modules/office/reports/low-stock";
import { PERIODS, salesReport } from "@/modules/office/reports/sales";
import { can } from "@/platform/access/access";
import { removeDemoData, skipStep } from "./_actions/settings";
import { AdminSlot } from "./_lib/addons";
import { adminPage } from "./_lib/admin-page";
import { MoneyWaiting } from "./_lib/money-owed";
import { InvalidVatOrders } from "./_lib/vat-check";
import { TroubledImports } from "./imports/scheduled/status";

export default adminPage("staff", async ({ actor, t, query }) => {
  // Editors may not see sales figures, so they start at the list of pages.
  if (!can(actor, "orders")) redirect("/admin/pages");
  const days = PERIODS.find((period) => String(period) === query.days) ?? 30;
  const [steps, report, low] = await Promise.all([
    can(actor, "settings") ? setupChecklist(actor) : null,
    salesReport(actor, days),
    can(actor, "catalog") ? lowStock(actor, 5) : [],
  ]);
  const flagged = await countNeedingAttention(actor);
  const withdrawals = await countOpenWithdrawals(actor);
  const returns = await countReturnRequests(actor);
  return (
    <>
      <PageHeader title={t("places.home")} />
      <div className="space-y-4">
        {flagged > 0 && (
          <Notice tone="danger">
            <Link href="/admin/orders?payment=attention" className="underline">
              {t("payments.flagged", { count: flagged })}
            </Link>
          </Notice>
        )}
        {withdrawals > 0 && (
          <Notice tone="caution">
            <Link href="/admin/orders?task=withdrawal" className="underline">
              {t("withdrawals.waiting", { count: withdrawals })}
            </Link>
          </Notice>
        )}
        {returns > 0 && (
          <Notice tone="caution">
            <Link href="/admin/orders?task=returnRequested" className="underline">
              {t("returnRequests.waiting", { count: returns })}
            </Link>
          </Notice>
        )}
        <TroubledImports actor={actor} t={t} />
        <InvalidVatOrders actor={actor} t={t} />
        <MoneyWaiting actor={actor} t={t} />
        {steps && <Checklist steps={steps} onSkip={skipStep} onRemoveDemo={removeDemoData} />}
        <Sales report={report} />
        <Rankings report={report} low={low} />
        <AdminSlot name="dashboard" />
      </div>
    </>
  );
});
