import { NumbersForm } from "@/components/admin/settings/numbers-form";
import { getNumberSeries } from "@/modules/base/numbering/series";
import { today } from "@/platform/calendar/days";
import { saveNumberSeries } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";

export default adminPage("settings", async ({ actor }) => {
  const { version, ...series } = await getNumberSeries(actor);
  return <NumbersForm initial={series} version={version} save={saveNumberSeries} today={today()} />;
});
