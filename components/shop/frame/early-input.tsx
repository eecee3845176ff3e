"use client";

import { useEffect } from "react";
import { flushSync } from "react-dom";
import { EARLY_INPUT } from "@/platform/http/early-input";

interface Held {
  type: string;
  control: HTMLInputElement & { _valueTracker?: { setValue(value: string): void } };
  value: string;
}

function replay({ type, control, value }: Held): void {
  if (type === "click") return control.click();
  if (type !== "focusout") {
    // Setting it needlessly would move the caret, and drop the point of a half-typed "2.".
    if (control.value !== value) control.value = value;
    // React reports a change only if the value differs from the last that it saw.
    if (type === "input") control._valueTracker?.setValue(`${value}0`);
  }
  control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** In one go, so that nothing that the visitor does now can come between. */
function replayAll(): void {
  const held = (Reflect.get(window, EARLY_INPUT) ?? []) as Held[];
  Reflect.deleteProperty(window, EARLY_INPUT);
  for (const event of held) flushSync(() => replay(event));
}

/** Plays back the presses and typing that came before the scripts, which server/late-scripts.ts has held. */
export function EarlyInput(): null {
  // React cannot flush from inside an effect.
  useEffect(() => queueMicrotask(replayAll), []);
  return null;
}
