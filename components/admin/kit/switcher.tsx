"use client";

import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { Choice } from "../form/fields";
import { useTell } from "./toasts";
import { useCall } from "./use-call";
import { mayLeave } from "./use-leave-guard";

export interface SwitcherProps<Value> {
  label: string;
  choices: Choice<Value>[];
  current: Value;
  choose: (value: Value) => Promise<Outcome<unknown>>;
}

/** A choice that takes effect at once, such as the site being worked on. */
export function Switcher<Value extends string | number>({
  label,
  choices,
  current,
  choose,
}: SwitcherProps<Value>): ReactNode {
  const call = useCall();
  const tell = useTell();
  const change = (value = current): void =>
    void (mayLeave() && call(() => choose(value)).then(({ failure }) => failure && tell(failure)));
  return (
    <select
      aria-label={label}
      value={current}
      onChange={(event) => change(choices[event.target.selectedIndex]?.value)}
      className="min-h-control max-w-56 rounded-control border border-edge/60 bg-surface px-2 text-control font-medium"
    >
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}
