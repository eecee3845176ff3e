import { CircleCheck } from "lucide-react";
import { Drawer } from "@/components/admin/kit/drawer";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { withQuery } from "@/components/ui/query";
import { When } from "@/components/ui/when";
import { browseWarnings, WARNINGS_KEPT } from "@/modules/setup/system/warnings";
import { config } from "@/platform/runtime/config";
import { adminPage } from "../../_lib/admin-page";
import { filter } from "../../_lib/parts";

export default adminPage("settings", async ({ actor, t, query }) => {
  const listed = await browseWarnings(actor, query);
  const open = listed.items.find(({ id }) => String(id) === query.open);
  const hrefWith = (id?: number): string => withQuery("/admin/system/warnings", { ...query, open: id });
  return (
    <>
      <DataList
        title={t("system.warnings")}
        notice={!config().storesWarnings && <Notice tone="info">{t("system.notStored")}</Notice>}
        empty={{
          icon: CircleCheck,
          title: t("system.noWarnings"),
          text: t("system.warningsText", { count: WARNINGS_KEPT }),
        }}
        listed={listed}
        nameOf={({ message }) => message}
        hrefOf={({ id }) => hrefWith(id)}
        columns={[
          {
            key: "message",
            label: t("outbox.message"),
            cell: ({ message, traceId }) => <Named name={message} detail={traceId} />,
          },
          { key: "module", label: t("system.module"), isMinor: true, cell: ({ module }) => module },
          {
            key: "time",
            label: t("orders.date"),
            isMinor: true,
            cell: ({ at: time }) => <When at={time} withTime />,
          },
          {
            key: "level",
            label: t("system.level"),
            cell: ({ isFault }) => (
              <Badge tone={isFault ? "danger" : "caution"}>
                {t(isFault ? "system.fault" : "system.warning")}
              </Badge>
            ),
          },
        ]}
        filters={[filter("level", t("system.level"), ["fault", "warning"], (level) => t(`system.${level}`))]}
      />
      {open && (
        <Drawer title={t(open.isFault ? "system.fault" : "system.warning")} onClose={hrefWith()}>
          <p className="text-sm text-muted">
            <When at={open.at} withTime /> {open.traceId}
          </p>
          <pre dir="ltr" className="text-xs wrap-anywhere whitespace-pre-wrap">
            {open.detail}
          </pre>
        </Drawer>
      )}
    </>
  );
});
