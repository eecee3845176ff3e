"use client";

import { ShoppingBag } from "lucide-react";
import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import type { FormAction } from "@/components/ui/failure";
import { type RowsState, RowsSummary, RowsTable } from "./answer";

/** One button that puts a list or an earlier order into the cart, and then says what became of each line. */
export function AddAll({
  action,
  id,
  label,
}: {
  action: FormAction<RowsState>;
  id: number | string;
  label: string;
}): ReactNode {
  const [state, add, isAdding] = useActionState(action, null);
  return (
    <form action={add} onSubmit={(event) => isAdding && event.preventDefault()} className="space-y-3">
      <input type="hidden" name="id" value={id} />
      {!state?.answer && (
        <Button aria-disabled={isAdding}>
          <ShoppingBag aria-hidden className="size-4" /> {label}
        </Button>
      )}
      <RowsSummary state={state} />
      <RowsTable state={state} />
    </form>
  );
}
