import type { ReactNode } from "react";
import { formatQuantity, ownCustomerId, prefixOf, productPath, translated } from "@/kit";
import { type AddonViewProps, Button, ButtonLink, Notice, Panel } from "@/kit/shop";
import { type Account, accountsOf } from "./accounts";
import { History } from "./history";
import { findPacks, type Pack } from "./packs";
import { ACCOUNT_PAGE } from "./routes";
import { findServices, type Service } from "./services";

type Props = AddonViewProps & { query: Record<string, string | undefined> };

function ServicePanel({
  service,
  account,
  packs,
  query,
  ...view
}: Props & { service: Service; account?: Account; packs: Pack[] }): ReactNode {
  const { t, visit } = view;
  const amount = (value: string): string => formatQuantity(value, visit.language);
  const post = (name: string, label: string, tone: "primary" | "quiet"): ReactNode =>
    service.state !== "closed" && (
      <form method="post" action={`${prefixOf(visit)}${ACCOUNT_PAGE}/${service.id}/${name}`}>
        <Button tone={tone}>{label}</Button>
      </form>
    );
  return (
    <Panel
      title={service.label}
      aside={
        <a href={service.privacyUrl} rel="noopener" className="link text-sm">
          {t("privacy")}
        </a>
      }
    >
      <div className="space-y-5">
        {service.state === "closed" && <Notice tone="caution">{t("closed")}</Notice>}
        {account ? (
          <p>
            <span data-testid="available" className="font-display text-4xl">
              {amount(account.available)}
            </span>{" "}
            <span className="text-muted">
              {t("available")}
              {account.holds > 0 && ` · ${t("held", { held: amount(account.held) })}`}
            </span>
          </p>
        ) : (
          post(
            "open",
            service.trial === "0" ? t("open") : t("openWithTrial", { credits: amount(service.trial) }),
            "primary",
          )
        )}
        {service.state !== "closed" && packs.length > 0 && (
          <div className="flex flex-wrap gap-2">
            {packs.map((pack) => (
              <ButtonLink
                key={pack.variantId}
                tone="secondary"
                href={`${productPath({ id: pack.productId, name: translated(pack, "name", visit.language) })}?variant=${pack.variantId}`}
              >
                {t("buy", { credits: amount(pack.credits) })}
              </ButtonLink>
            ))}
          </div>
        )}
        {account && (
          <>
            <div>
              <h3 className="text-sm font-semibold">{t("token")}</h3>
              <div className="my-1.5 flex flex-wrap items-center gap-2">
                <code
                  dir="ltr"
                  data-testid="token"
                  className="rounded-control bg-sunken px-3 py-2.5 text-sm break-all select-all"
                >
                  {account.token}
                </code>
                {post("token", t("newToken"), "quiet")}
              </div>
              <p className="text-sm text-muted">{t("tokenText")}</p>
            </div>
            <div>
              <h3 className="mb-1 text-sm font-semibold">{t("history")}</h3>
              <History
                {...view}
                accountId={account.id}
                before={query[`before${service.id}`]}
                olderHref={(entry) => `${ACCOUNT_PAGE}?before${service.id}=${entry}`}
              />
            </div>
          </>
        )}
      </div>
    </Panel>
  );
}

export async function AccountPage(props: Props): Promise<ReactNode> {
  const { actor, site } = props.visit;
  const accounts = await accountsOf(ownCustomerId(actor));
  const packs = await findPacks();
  const panels = (await findServices()).flatMap((service) => {
    const account = accounts.find(({ serviceId }) => serviceId === service.id);
    const onSale = packs.filter(
      (pack) => pack.serviceId === service.id && pack.isOnSale && (pack.siteId ?? site.id) === site.id,
    );
    // A service in test mode is shown only to customers who already have an account with it.
    return account || service.state === "live"
      ? [<ServicePanel key={service.id} {...props} service={service} account={account} packs={onSale} />]
      : [];
  });
  return (
    <div className="space-y-6">
      {panels.length > 0 ? panels : <p className="text-muted">{props.t("noServices")}</p>}
    </div>
  );
}
