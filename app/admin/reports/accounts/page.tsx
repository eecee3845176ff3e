import { AccountsForm } from "@/components/admin/reports/accounts-form";
import { getLedgerForm } from "@/modules/selling/accounting/ledger-form";
import { chartValues, STANDARD_CHARTS } from "@/modules/selling/accounting/standard-charts";
import { saveAccountNumbers } from "../../_actions/accounting";
import { adminPage } from "../../_lib/admin-page";

export default adminPage("settings", async ({ actor, visit }) => {
  const stored = await getLedgerForm(actor, visit.language);
  const charts = [];
  for (const name of STANDARD_CHARTS) charts.push({ name, values: await chartValues(name, stored) });
  return <AccountsForm stored={stored} charts={charts} save={saveAccountNumbers} />;
});
