"use client";

import { Landmark } from "lucide-react";
import { useTranslations } from "next-intl";
import { useActionState, useRef, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import type { Failure, FormAction } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { useEntries, type Entries, type Refused } from "@/components/ui/use-entries";
import { useWording } from "@/components/ui/use-wording";
import { AddressFields, type AddressFieldsProps } from "../address-fields";
import { useKeptEntries } from "./use-kept-entries";

export interface CheckoutFormProps {
  action: FormAction<Refused>;
  initial: Entries;
  /** Off for a customer, whose address book does the remembering. */
  remembers: boolean;
  savedAddresses: ReactNode;
  countries: AddressFieldsProps["countries"];
  cart: { token: string; total: string; currency: string };
  /** Why the cart cannot be ordered as it is. */
  cartProblems: string[];
}

function Refusal({ failure, total }: { failure: Failure; total: string }): ReactNode {
  const t = useTranslations("checkout");
  const fields = Object.keys(failure.fields);
  if (failure.code === "TOTAL_CHANGED") {
    return (
      <Notice tone="caution" title={t("totalChangedTitle")}>
        {t("totalChanged", { total })}
      </Notice>
    );
  }
  const isInForm = fields.some((field) => /^(email|note|address\.)/.test(field));
  return <Notice tone="danger">{isInForm ? t("fixFields") : failure.message}</Notice>;
}

export function CheckoutForm({
  action,
  initial,
  remembers,
  savedAddresses,
  countries,
  cart,
  cartProblems,
}: CheckoutFormProps): ReactNode {
  const t = useTranslations("checkout");
  const total = useWording().money(cart.total, cart.currency);
  const [refused, place, isPlacing] = useActionState(action, null);
  const form = useEntries(initial, refused);
  const formRef = useRef<HTMLFormElement>(null);
  useKeptEntries(formRef, remembers);
  const legend = "mb-4 font-display text-xl";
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
        <legend className={legend}>{t("contact")}</legend>
        <Field label={t("email")} error={form.error("email")}>
          {(control) => (
            <input {...control} {...form.input("email")} type="email" autoComplete="email" required />
          )}
        </Field>
      </fieldset>
      <fieldset>
        <legend className={legend}>{t("delivery")}</legend>
        {savedAddresses}
        <AddressFields form={form} countries={countries} />
        <Disclosure label={t("addNote")} open={Boolean(refused?.entries.note)} className="mt-2">
          <Field label={t("note")} error={form.error("note")}>
            {(control) => (
              <textarea
                {...control}
                {...form.input("note")}
                rows={3}
                className={`${control.className} py-2`}
              />
            )}
          </Field>
        </Disclosure>
      </fieldset>
      <fieldset>
        <legend className={legend}>{t("payment")}</legend>
        <label className="flex items-center gap-4 rounded-control border border-brand bg-surface p-4">
          <input
            type="radio"
            name="paymentProvider"
            value="transfer"
            defaultChecked
            className="size-4 shrink-0 accent-brand"
          />
          <span className="flex-1 text-sm text-muted">
            <span className="block text-base font-medium text-ink">{t("transfer")}</span>
            {t("transferText")}
          </span>
          <Landmark aria-hidden className="size-5 shrink-0 text-muted" />
        </label>
      </fieldset>
      <div>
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
          className="w-full tabular-nums"
          disabled={cartProblems.length > 0}
          aria-disabled={isPlacing}
          autoFocus={refused?.failure.code === "TOTAL_CHANGED"}
        >
          {isPlacing ? t("placing") : t("place", { total })}
        </Button>
      </div>
    </form>
  );
}
