import { type RefObject, useEffectEvent, useLayoutEffect, useRef } from "react";

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Whether a control still holds what the page came with. */
export function isUntouched(control: Control): boolean {
  // A form sends line ends as CR LF, and a text area's value has only LF.
  if (!(control instanceof HTMLSelectElement))
    return control.value === control.defaultValue.replaceAll("\r\n", "\n");
  const given = [...control.options].findIndex((option) => option.defaultSelected);
  return control.selectedIndex <= 0 ? given <= 0 : control.selectedIndex === given;
}

/**
 * A visitor can change a control before the page's scripts run, and React then calls no `onChange`. Give the control
 * this ref, and `onChanged` is called once on mount if that has happened. A control that then submits
 * its form needs `autoComplete="off"`, or the value that a browser restores on going back would submit it again.
 */
export function useEarlyChange<Element extends Control>(
  onChanged: (control: Element) => void,
): RefObject<Element | null> {
  const ref = useRef<Element>(null);
  const report = useEffectEvent(onChanged);
  useLayoutEffect(() => {
    if (ref.current && !isUntouched(ref.current)) report(ref.current);
  }, []);
  return ref;
}
