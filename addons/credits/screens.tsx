import { Coins, Users } from "lucide-react";
import type { ReactNode } from "react";
import { can, formatQuantity } from "@/kit";
import {
  ActionButton,
  type AdminScreenProps,
  Badge,
  ButtonLink,
  DataList,
  Drawer,
  EmptyState,
  Link,
  Named,
  PageHeader,
  Panel,
  PlainTable,
  withQuery,
} from "@/kit/admin";
import { browseAccounts, getAccount } from "./accounts";
import { History } from "./history";
import { findPacks } from "./packs";
import { findServices, getService } from "./services";

export const SCREEN = "/admin/apps/credits/services";

const TONES = { live: "brand", test: "caution", closed: "neutral" } as const;

export async function ServiceList({ t, visit }: AdminScreenProps): Promise<ReactNode> {
  const services = await findServices();
  const add = can(visit.actor, "settings") && (
    <ButtonLink href={withQuery(SCREEN, { edit: "service" })}>{t("admin.newService")}</ButtonLink>
  );
  return (
    <>
      <PageHeader title={t("title")} actions={add} />
      <Panel>
        {services.length === 0 ? (
          <EmptyState icon={Coins} title={t("admin.emptyTitle")} text={t("admin.emptyText")}>
            {add}
          </EmptyState>
        ) : (
          <PlainTable
            label={t("title")}
            headings={[t("admin.service"), t("admin.state")]}
            rows={services.map(({ id: service, label, name, state }) => [
              <Link key="name" href={withQuery(SCREEN, { service })} className="font-medium">
                <Named name={label} detail={name} />
              </Link>,
              <Badge key="state" tone={TONES[state]}>
                {t(`admin.states.${state}`)}
              </Badge>,
            ])}
          />
        )}
      </Panel>
    </>
  );
}

export async function ServiceScreen(props: AdminScreenProps): Promise<ReactNode> {
  const { t, visit, query, act } = props;
  const service = await getService(query.service);
  const isAdmin = can(visit.actor, "settings");
  const hrefWith = (more: Record<string, string | number | undefined>): string =>
    withQuery(SCREEN, { service: service.id, ...more });
  const packs = (await findPacks()).filter(({ serviceId }) => serviceId === service.id);
  const account = query.account && !query.edit ? await getAccount(query.account) : null;
  const amount = (value: string): string => formatQuantity(value, visit.language);
  const edit = (what: string, label: string): ReactNode =>
    isAdmin && (
      <ButtonLink href={hrefWith({ edit: what, account: query.account })} tone="secondary">
        {t(label)}
      </ButtonLink>
    );
  return (
    <>
      <DataList
        title={service.label}
        text={`${service.name} · ${t(`admin.states.${service.state}`)}`}
        actions={
          <>
            {edit("key", "admin.newKey")}
            {edit("service", "admin.edit")}
          </>
        }
        notice={
          <Panel title={t("admin.packs")} aside={edit("pack", "admin.addPack")}>
            {packs.length === 0 ? (
              <p className="text-sm text-muted">{t("admin.noPacks")}</p>
            ) : (
              <PlainTable
                label={t("admin.packs")}
                headings={[t("admin.pack"), t("admin.gives")]}
                rows={packs.map(({ productId, name, options, credits: gives }) => [
                  <Link key="name" href={`/admin/products/${productId}`} className="link">
                    {[name, ...options].join(" · ")}
                  </Link>,
                  amount(gives),
                ])}
              />
            )}
          </Panel>
        }
        empty={{ icon: Users, title: t("admin.noAccounts"), text: t("admin.noAccountsText") }}
        listed={{ ...(await browseAccounts(service, query)), kept: { service: String(service.id) } }}
        nameOf={({ customer }) => customer}
        hrefOf={(one) => hrefWith({ account: one.id, q: query.q, page: query.page })}
        columns={[
          {
            key: "customer",
            label: t("admin.customer"),
            cell: (one) => <Named name={one.customer} detail={one.email} />,
          },
          {
            key: "held",
            label: t("admin.held"),
            isNumber: true,
            isMinor: true,
            cell: ({ held }) => amount(held),
          },
          {
            key: "available",
            label: t("admin.available"),
            isNumber: true,
            cell: ({ available }) => amount(available),
          },
        ]}
      />
      {account && (
        <Drawer
          title={account.customer}
          onClose={hrefWith({ q: query.q, page: query.page })}
          footer={
            <>
              {isAdmin && account.holds > 0 && (
                <ActionButton
                  label={t("admin.release")}
                  action={act("releaseHolds", account.id)}
                  confirm={{ title: t("admin.release"), text: t("admin.releaseText") }}
                />
              )}
              {edit("balance", "admin.adjust")}
            </>
          }
        >
          <History
            t={t}
            visit={visit}
            accountId={account.id}
            before={query.before}
            olderHref={(before) => hrefWith({ account: account.id, before })}
          />
        </Drawer>
      )}
    </>
  );
}
