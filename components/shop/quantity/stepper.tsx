import { Minus, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { useEarlyChange } from "@/components/ui/use-early-change";
import type { FieldLimits } from "@/modules/goods/quantity/field";
import { readCommaAsPoint } from "./decimal-comma";
import type { QuantityState } from "./use-quantity";

export interface StepperProps {
  id: string;
  label: string;
  describedBy?: string;
  quantity: QuantityState;
  limits: FieldLimits;
  /** Without scripts, the buttons either send the form with their amount, or are left out. */
  buttonsSubmit?: boolean;
  /** Called with each valid amount that the shopper settles on. */
  onSettle?: (amount: string) => void;
}

/**
 * The field lost focus to a click on a link. That click must not navigate away before the shopper sees the
 * correction.
 */
function holdBack(target: Element | null): void {
  if (target?.matches("a:hover"))
    target.addEventListener("click", (event) => event.preventDefault(), { once: true });
}

export function Stepper({
  id,
  label,
  describedBy,
  quantity,
  limits,
  buttonsSubmit,
  onSettle,
}: StepperProps): ReactNode {
  const t = useTranslations("quantity");
  const { range } = quantity;
  const settle = (text: string): string | null => {
    const amount = quantity.commit(text);
    if (amount !== null) onSettle?.(amount);
    return amount;
  };
  const field = useEarlyChange<HTMLInputElement>((input) => {
    const typed = input.value;
    quantity.type(typed);
    // It was left before the scripts ran, so no blur will check it. React cannot flush from inside an effect.
    if (input !== document.activeElement) queueMicrotask(() => settle(typed));
  });
  // At its limit a button stays focusable, so that the keyboard does not lose its place.
  const button = (target: string | undefined, name: string, icon: ReactNode): ReactNode => (
    <button
      type={buttonsSubmit && target ? "submit" : "button"}
      name="stepTo"
      value={target}
      aria-label={name}
      aria-disabled={!target}
      onClick={(event) => {
        event.preventDefault();
        if (target) settle(target);
      }}
      className={classes(
        "grid w-11 shrink-0 place-items-center rounded-control -outline-offset-2 hover:bg-sunken aria-disabled:cursor-default aria-disabled:bg-transparent aria-disabled:text-edge/60",
        !buttonsSubmit && "noscript:hidden",
      )}
    >
      {icon}
    </button>
  );
  return (
    <div className="inline-flex h-12 shrink-0 rounded-control border border-edge bg-surface">
      {button(quantity.less, t("less"), <Minus aria-hidden className="size-4" />)}
      <input
        ref={field}
        id={id}
        name="quantity"
        type="number"
        inputMode={range?.step.isInteger() ? "numeric" : "decimal"}
        min={range?.first.toFixed()}
        step={limits.rule.step}
        max={(limits.rule.max ?? limits.stock) ? range?.last.toFixed() : undefined}
        value={quantity.text}
        aria-label={label}
        aria-describedby={describedBy}
        aria-invalid={quantity.notice === "invalid" || undefined}
        autoComplete="off"
        onChange={(event) => quantity.type(event.target.value)}
        onKeyDown={readCommaAsPoint}
        onBlur={({ target, relatedTarget }) => {
          const typed = target.value;
          const amount = settle(typed);
          if (onSettle && Number(amount) !== Number(typed)) holdBack(relatedTarget);
        }}
        className="w-18 rounded-control text-center font-medium tabular-nums -outline-offset-2"
      />
      {button(quantity.more, t("more"), <Plus aria-hidden className="size-4" />)}
    </div>
  );
}
