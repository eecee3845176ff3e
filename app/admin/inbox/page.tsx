import { KeepCurrent } from "@/components/admin/frame/pulse";
import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { Switcher } from "@/components/admin/kit/switcher";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { ownInbox } from "@/modules/office/conversations/inbox";
import { gatherNeeds } from "@/modules/office/conversations/needs";
import { chooseNewsChannel, completeActivity, readAllNews } from "../_actions/conversations";
import { adminPage } from "../_lib/admin-page";
import { DueDate } from "../_lib/conversation";

const ROW = "flex min-h-10 items-center gap-3 border-t border-line py-2 text-sm";

export default adminPage("staff", async ({ actor, t }) => {
  const { news, activities, wantsMail } = await ownInbox(actor);
  const needs = await gatherNeeds(actor);
  const channels = (["inbox", "mail"] as const).map((value) => ({
    value,
    label: t(`inbox.channels.${value}`),
  }));
  return (
    <>
      <KeepCurrent />
      <PageHeader
        title={t("places.inbox")}
        actions={
          <Switcher<string>
            label={t("inbox.channel")}
            choices={channels}
            current={wantsMail ? "mail" : "inbox"}
            choose={chooseNewsChannel}
          />
        }
      />
      <div className="grid items-start gap-4 lg:grid-cols-2">
        <Panel
          title={t("inbox.news")}
          aside={
            news.some(({ isRead }) => !isRead) && (
              <ActionButton label={t("inbox.readAll")} size="small" tone="quiet" action={readAllNews} />
            )
          }
        >
          {news.length === 0 && <p className="text-sm text-muted">{t("inbox.noNews")}</p>}
          {news.map(({ id, kind, by, title, text, href, isRead, createdAt }) => (
            <Link key={id} href={href} className={`${ROW} hover:bg-canvas`}>
              <span className={classes("size-2 shrink-0 rounded-full", !isRead && "bg-brand")} />
              <span className="min-w-0 wrap-anywhere">
                <span className={classes("block", !isRead && "font-semibold")}>
                  {t(`inbox.kinds.${kind}`, { by, title })}
                </span>
                <span className="line-clamp-2 text-muted">{text}</span>
                <span className="text-xs text-muted">
                  <When at={createdAt} withTime />
                </span>
              </span>
            </Link>
          ))}
        </Panel>
        <div className="min-w-0 space-y-4">
          {activities.length > 0 && (
            <Panel title={t("inbox.activities")}>
              {activities.map(({ id, summary, dueOn, title, href }) => (
                <div key={id} className={`${ROW} flex-wrap`}>
                  <DueDate on={dueOn} />
                  <Link href={href} className="min-w-32 flex-1 wrap-anywhere hover:underline">
                    {summary} <span className="text-muted">· {title}</span>
                  </Link>
                  <ActionButton
                    label={t("thread.done")}
                    size="small"
                    action={completeActivity.bind(null, id)}
                  />
                </div>
              ))}
            </Panel>
          )}
          {needs.map(({ key, list, total, items }) => (
            <Panel
              key={key + list}
              title={t(`inbox.needs.${key}`)}
              aside={
                <Link href={list} className="text-sm font-medium text-brand hover:underline">
                  {t("inbox.waiting", { count: total })}
                </Link>
              }
            >
              {items.map(({ title, href }, index) => (
                <Link key={index} href={href} className={`${ROW} hover:bg-canvas`}>
                  <span className="truncate">{title}</span>
                </Link>
              ))}
            </Panel>
          ))}
          {needs.length + activities.length === 0 && <Notice tone="success">{t("inbox.nothingToDo")}</Notice>}
        </div>
      </div>
    </>
  );
});
