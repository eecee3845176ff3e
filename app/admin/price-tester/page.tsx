import { FlaskConical } from "lucide-react";
import { attempt } from "@/app/_lib/attempt";
import { FailureNotice } from "@/components/admin/kit/failure-notice";
import { PageHeader } from "@/components/admin/kit/page-header";
import { TesterAnswer } from "@/components/admin/pricing/tester-answer";
import { TesterForm } from "@/components/admin/pricing/tester-form";
import { EmptyState } from "@/components/ui/empty-state";
import { Panel } from "@/components/ui/panel";
import { explainPrice } from "@/modules/storefront/explanations/explain";
import { getPricelist } from "@/modules/goods/pricing/pricelists";
import { namesFor } from "@/modules/office/palette/look-up";
import { distinct } from "@/platform/values/collections";
import { instant, parseId } from "@/platform/input/fields";
import { adminPage } from "../_lib/admin-page";
import { pricelistOptions } from "../_lib/parts";
import { ruleNames } from "../_lib/rule-names";

export default adminPage("pricing", async (screen) => {
  const { actor, t, query } = screen;
  const customer = parseId(query.customer);
  const pricelist = parseId(query.pricelist);
  const variant = parseId(query.variant);
  const date = instant.safeParse(query.date).data ?? null;
  const question = {
    customerId: customer,
    pricelistId: pricelist,
    variantId: variant,
    quantity: query.quantity,
    date,
  };
  const { value: explanation, failure } = variant ? await attempt(() => explainPrice(actor, question)) : {};
  const listIds = distinct(
    explanation ? [explanation, ...explanation.basedOn].map(({ pricelistId }) => pricelistId) : [],
  );
  const lists = await Promise.all(listIds.map((id) => getPricelist(actor, id)));
  const names = {
    customer: (await namesFor(actor, "customer", [customer]))[0]?.label,
    variant: (await namesFor(actor, "variant", [variant]))[0]?.label,
  };
  return (
    <>
      <PageHeader title={t("places.priceTester")} text={t("tester.text")} />
      <div className="grid items-start gap-4 xl:grid-cols-[19rem_minmax(0,1fr)]">
        <TesterForm
          initial={{ customer, pricelist, variant, quantity: query.quantity ?? "", date }}
          names={names}
          pricelists={await pricelistOptions(screen)}
          defaultQuantity={explanation?.quantity}
          errors={failure?.fields ?? {}}
        />
        {explanation && (
          <TesterAnswer
            explanation={explanation}
            quantity={explanation.quantity}
            lists={lists}
            names={await ruleNames(
              actor,
              lists.flatMap(({ rules }) => rules),
            )}
          />
        )}
        {failure && <FailureNotice failure={failure} />}
        {!variant && (
          <Panel>
            <EmptyState icon={FlaskConical} title={t("tester.emptyTitle")} text={t("tester.emptyText")} />
          </Panel>
        )}
      </div>
    </>
  );
});
