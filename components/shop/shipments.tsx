import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import type { Receipt } from "@/modules/selling/orders/receipt";

export interface ShipmentsProps {
  order: Pick<Receipt, "shipments" | "lines">;
  /** What goes below each shipment. */
  below?: (shipmentId: number) => ReactNode;
}

export function Shipments({ order, below }: ShipmentsProps): ReactNode {
  const { amount } = useWording();
  return (
    <ul className="space-y-4 text-sm">
      {order.shipments.map(({ id, carrier, tracking, lines, createdAt }) => (
        <li key={id}>
          <p className="font-medium">
            <When at={createdAt} />
            {carrier && ` · ${carrier}`}
            {tracking && " · "}
            {/^https?:\/\//i.test(tracking) ? (
              <a href={tracking} rel="noreferrer" className="link break-all">
                {tracking}
              </a>
            ) : (
              tracking
            )}
          </p>
          {lines.map(({ lineId, quantity }, index) => {
            const line = order.lines.find((candidate) => candidate.id === lineId);
            return (
              line && (
                <p key={index} className="text-muted">
                  {[amount(quantity, line.unit), line.name, line.variantName].filter(Boolean).join(" · ")}
                </p>
              )
            );
          })}
          {below?.(id)}
        </li>
      ))}
    </ul>
  );
}
