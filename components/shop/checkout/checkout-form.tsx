"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useActionState, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { ChoiceCard } from "@/components/ui/choice-card";
import { classes } from "@/components/ui/classes";
import { Disclosure } from "@/components/ui/disclosure";
import type { Failure, FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { type Entries, type Refused, useEntries } from "@/components/ui/use-entries";
import { useWording } from "@/components/ui/use-wording";
import { TextArea } from "@/components/ui/text-area";
import type { CartView } from "@/modules/selling/cart/view";
import type { AddressStep } from "@/modules/selling/checkout/address-step";
import { AddressFields, type AddressFieldsProps } from "../address-fields";
import { type PaymentWay, PaymentWays } from "../payment/ways";
import { LegalTerms, type LegalTermsProps } from "./legal-terms";
import { useKeptEntries } from "./use-kept-entries";
import { useRevision } from "./use-revision";

export interface CheckoutFormProps {
  action: FormAction<Refused>;
  revise: (form: FormData) => Promise<void>;
  initial: Entries;
  /** The entries that the total was worked out for. */
  assumed: Entries;
  /** What was typed is kept under it while the tab is open. */
  formId: string;
  isGuest: boolean;
  /** Companies mostly have an order number of their own, so its field starts open. */
  isForCompany: boolean;
  today: string;
  savedAddresses: ReactNode;
  countries: AddressFieldsProps["countries"];
  addressStep: AddressStep;
  /** The method that the shopper picked, which may not go to the address that they have typed since. */
  wantedMethodId?: number;
  cart: Pick<CartView, "token" | "total" | "currency" | "needsDelivery" | "delivery" | "deliveryOptions">;
  ways: PaymentWay[];
  terms: LegalTermsProps["terms"];
  needsApproval: boolean;
  /** Why nothing can be delivered there. */
  deliveryProblem?: string;
  /** Why the cart cannot be ordered as it is. */
  cartProblems: string[];
}

const LEGEND = "mb-4 font-display text-xl";

function Refusal({ failure, total }: { failure: Failure; total: string }): ReactNode {
  const t = useTranslations("checkout");
  if (failure.code === "TOTAL_CHANGED") {
    return (
      <Notice tone="caution" title={t("totalChangedTitle")}>
        {t("totalChanged", { total })}
      </Notice>
    );
  }
  const isInForm = Object.keys(failure.fields).some((field) =>
    /^(email|note|reference|wantedDate|vatNumber|acceptsTerms|(billingA|a)ddress\.)/.test(field),
  );
  return <Notice tone="danger">{isInForm ? t("fixFields") : failure.message}</Notice>;
}

/** While a pick-up is selected only for want of a delivery, the address may yet find one, and so stays in view. */
function streetNeed({
  cart,
  addressStep,
  wantedMethodId,
}: Pick<CheckoutFormProps, "cart" | "addressStep" | "wantedMethodId">): AddressFieldsProps["street"] {
  if (!cart.delivery?.isPickup) return "required";
  return cart.delivery.methodId === wantedMethodId || !addressStep.deliversAnywhere ? "folded" : "optional";
}

function DeliveryStep({
  cart,
  wantedMethodId,
  deliveryProblem,
}: Pick<CheckoutFormProps, "cart" | "wantedMethodId" | "deliveryProblem">): ReactNode {
  const t = useTranslations();
  const { money } = useWording();
  if (cart.deliveryOptions.length === 0 && !deliveryProblem) return null;
  return (
    <fieldset>
      <legend className={LEGEND}>{t("cart.delivery")}</legend>
      <input type="hidden" name="preselectedMethodId" value={cart.delivery?.methodId ?? ""} />
      <input type="hidden" name="wantedMethodId" value={wantedMethodId ?? ""} />
      <div key={cart.deliveryOptions.map(({ id }) => id).join()} className="space-y-2">
        {deliveryProblem && <Notice tone="caution">{deliveryProblem}</Notice>}
        {cart.deliveryOptions.map(({ id, name, description, price }) => (
          <ChoiceCard
            key={id}
            name="deliveryMethodId"
            value={id}
            defaultChecked={id === cart.delivery?.methodId}
            title={name}
            text={description}
            end={Number(price) === 0 ? t("cart.free") : money(price, cart.currency)}
          />
        ))}
      </div>
    </fieldset>
  );
}

export function CheckoutForm({
  action,
  revise,
  initial,
  assumed,
  formId,
  isGuest,
  isForCompany,
  today,
  savedAddresses,
  countries,
  addressStep,
  wantedMethodId,
  cart,
  ways,
  terms,
  needsApproval,
  deliveryProblem,
  cartProblems,
}: CheckoutFormProps): ReactNode {
  const t = useTranslations("checkout");
  const total = useWording().money(cart.total, cart.currency);
  const [refused, place, isPlacing] = useActionState(action, null);
  // The page refreshes while the form is filled in. Keep the first defaults, so that fields do not change as the
  // shopper types.
  const [opening] = useState(initial);
  const form = useEntries(opening, refused);
  const formRef = useRef<HTMLFormElement>(null);
  useKeptEntries(formRef, formId, isGuest);
  const isRevising = useRevision(formRef, assumed, revise);
  const isDelivered = cart.needsDelivery && !cart.delivery?.isPickup;
  const has = (...names: string[]): boolean =>
    names.some((name) => form.input(name).defaultValue || form.error(name));

  return (
    <form
      ref={formRef}
      action={place}
      onSubmit={(event) => isPlacing && event.preventDefault()}
      noValidate
      className="min-w-0 space-y-9"
    >
      <input type="hidden" name="cart" value={cart.token} />
      <input type="hidden" name="expectedTotal" value={cart.total} />
      <input type="hidden" name="expectedCurrency" value={cart.currency} />
      <fieldset>
        <legend className={LEGEND}>{t("contact")}</legend>
        <Field label={t("email")} error={form.error("email")}>
          {(control) => (
            <input {...control} {...form.input("email")} type="email" autoComplete="email" required />
          )}
        </Field>
      </fieldset>
      <fieldset>
        <legend className={LEGEND}>
          {t(isDelivered ? "delivery" : cart.delivery?.isPickup ? "collector" : "billing")}
        </legend>
        {savedAddresses}
        {isDelivered && cart.deliveryOptions.some(({ isPickup }) => isPickup) && (
          <p className="-mt-2 mb-4 text-sm text-muted">{t("pickupHint")}</p>
        )}
        <AddressFields
          form={form}
          countries={countries}
          layout={addressStep.layout}
          street={streetNeed({ cart, addressStep, wantedMethodId })}
        />
        <div className="mt-2">
          <Disclosure label={t("addVatNumber")} open={has("vatNumber")}>
            <Field label={t("vatNumber")} error={form.error("vatNumber")} className="pb-3">
              {(control) => <input {...control} {...form.input("vatNumber")} autoComplete="off" />}
            </Field>
          </Disclosure>
          {isDelivered && (
            <Disclosure label={t("addBilling")} open={has("billingAddress.name", "billingAddress.street")}>
              <div role="group" aria-label={t("billing")} className="pb-3">
                <AddressFields
                  form={form}
                  countries={countries}
                  layout={addressStep.layout}
                  group="billingAddress"
                />
              </div>
            </Disclosure>
          )}
          <Disclosure label={t("addReference")} open={isForCompany || has("reference", "wantedDate")}>
            <div className="grid gap-4 pb-3 sm:grid-cols-2">
              <Field label={t("reference")} error={form.error("reference")}>
                {(control) => <input {...control} {...form.input("reference")} autoComplete="off" />}
              </Field>
              <Field label={t("wantedDate")} error={form.error("wantedDate")}>
                {(control) => <input {...control} {...form.input("wantedDate")} type="date" min={today} />}
              </Field>
            </div>
          </Disclosure>
          <Disclosure label={t("addNote")} open={has("note")}>
            <Field label={t("note")} error={form.error("note")}>
              {(control) => (
                <TextArea
                  {...control}
                  {...form.input("note")}
                  rows={3}
                  className={`${control.className} py-2`}
                />
              )}
            </Field>
          </Disclosure>
        </div>
      </fieldset>
      <DeliveryStep cart={cart} wantedMethodId={wantedMethodId} deliveryProblem={deliveryProblem} />
      {Number(cart.total) > 0 && (
        <fieldset>
          <legend className={LEGEND}>{t("payment")}</legend>
          {needsApproval && (
            <Notice tone="info" className="mb-3">
              {t("needsApproval")}
            </Notice>
          )}
          {ways.length === 0 && !needsApproval && <Notice tone="caution">{t("noWays")}</Notice>}
          <PaymentWays ways={ways} chosen={form.input("paymentProvider").defaultValue} />
        </fieldset>
      )}
      <div>
        <LegalTerms terms={terms} form={form} refused={refused} />
        <div role="status" className="not-empty:mb-4">
          {cartProblems.length > 0 ? (
            <Notice tone="caution" title={t("cartChangedTitle")}>
              {cartProblems.map((problem) => (
                <p key={problem}>{problem}</p>
              ))}
              <Link href="/shop/cart" className="mt-1 inline-block link py-1">
                {t("editCart")}
              </Link>
            </Notice>
          ) : (
            refused && !isPlacing && <Refusal failure={refused.failure} total={total} />
          )}
        </div>
        <Button
          size="large"
          className={classes("w-full tabular-nums", isRevising && "opacity-70")}
          disabled={cartProblems.length > 0}
          aria-disabled={isPlacing}
          autoFocus={refused?.failure.code === "TOTAL_CHANGED"}
        >
          {isPlacing ? t("placing") : t(needsApproval ? "sendForApproval" : "place", { total })}
        </Button>
      </div>
    </form>
  );
}
