"use client";

import { useEffect } from "react";
import { flushSync } from "react-dom";
import { EARLY_INPUT } from "@/platform/http/early-input";

interface RecordedEvent {
  type: string;
  control: HTMLInputElement;
  value: string;
  /** For an "input" event, the last character that was typed. */
  typed?: string | null;
}

/**
 * React calls `onChange` only if the value differs from the last one that it saw assigned. So this assigns another
 * value, and then sets the real one through the browser's own setter, as typing does.
 */
function setValueAsTyped(control: HTMLInputElement, value: string): void {
  const { selectionStart, selectionEnd } = control;
  control.value = value === "" ? "0" : "";
  Reflect.set(Object.getPrototypeOf(control) as object, "value", value, control);
  if (typeof selectionStart === "number") control.setSelectionRange(selectionStart, selectionEnd);
}

/** The value of a number field that shows "2." is "2". Without its point, the next digit would make 25 of 2.5. */
function restoreTrailingPoint({ control, value, typed }: RecordedEvent): void {
  const isHalfTyped = control.type === "number" && typed === "." && !value.includes(".");
  if (isHalfTyped && control === document.activeElement) document.execCommand("insertText", false, ".");
}

function replay(event: RecordedEvent): void {
  const { type, control, value } = event;
  if (type === "click") return control.click();
  if (type === "input") setValueAsTyped(control, value);
  if (type === "change" && control.value !== value) control.value = value;
  control.dispatchEvent(new Event(type, { bubbles: true }));
  restoreTrailingPoint(event);
}

/** Replays synchronously, so that new input from the visitor cannot land between the recorded events. */
function replayAll(): void {
  const recorded = (Reflect.get(window, EARLY_INPUT) ?? []) as RecordedEvent[];
  Reflect.deleteProperty(window, EARLY_INPUT);
  for (const event of recorded) flushSync(() => replay(event));
}

/** Plays back the presses and typing that came before the scripts, which server/next/late-scripts.ts has recorded. */
export function EarlyInput(): null {
  // React cannot flush from inside an effect.
  useEffect(() => queueMicrotask(replayAll), []);
  return null;
}
