import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { LineQuantity } from "@/modules/selling/books/wanted";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { NumberField } from "../form/fields";
import { RecordDrawer, type RecordDrawerProps } from "../form/record-drawer";
import { type RecordForm, type SaveAction, useRecordForm } from "../form/use-record-form";

export interface StepProps {
  order: OrderRecord;
  save: SaveAction;
}

interface StepForm<Values> {
  initial: Values;
  done: string;
  toInput?: (values: Values) => object;
}

/** The figure of a line that says how many of its units a step can take. */
type Open = "toShip" | "toInvoice" | "shippedToInvoice" | "withBuyer";

const pageOf = ({ id }: OrderRecord): string => `/admin/orders/${id}`;

/** A step sends all its fields with the version that staff saw, and then closes its drawer. */
export function useStepForm<Values extends object>(
  { order, save }: StepProps,
  { initial, done, toInput = (values) => values }: StepForm<Values>,
): RecordForm<Values> {
  return useRecordForm({
    initial,
    save,
    done,
    toInput: (values) => ({ ...toInput(values as Values), version: order.version }),
    onSaved: () => pageOf(order),
  });
}

export function StepDrawer({
  order,
  ...drawer
}: Omit<RecordDrawerProps, "closeHref"> & { order: OrderRecord }): ReactNode {
  return <RecordDrawer {...drawer} closeHref={pageOf(order)} />;
}

export function openQuantities({ lines }: OrderRecord, open: Open): LineQuantity[] {
  return lines
    .filter((line) => line[open] !== "0")
    .map((line) => ({ lineId: line.id, quantity: line[open] }));
}

export function blanksAsZero(lines: LineQuantity[]): LineQuantity[] {
  return lines.map(({ lineId, quantity }) => ({ lineId, quantity: quantity || "0" }));
}

export interface QuantityFieldsProps {
  order: OrderRecord;
  /** The form's `lines`. */
  lines: LineQuantity[];
  open: Open;
  hint: (amount: string) => string;
}

export function QuantityFields({ order, lines, open, hint }: QuantityFieldsProps): ReactNode {
  const { amount } = useWording();
  const stored = new Map(order.lines.map((line) => [line.id, line]));
  if (lines.length === 0) return null;
  return (
    <Panel className="space-y-4">
      {lines.map(({ lineId }, index) => {
        const line = stored.get(lineId);
        return (
          line && (
            <NumberField
              key={lineId}
              path={`lines.${index}.quantity`}
              label={line.name}
              aside={line.variantName || undefined}
              placeholder="0"
              hint={hint(amount(line[open], line.unit))}
            />
          )
        );
      })}
    </Panel>
  );
}
