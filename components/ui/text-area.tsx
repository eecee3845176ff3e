import { type ComponentProps, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { isUntouched } from "./use-early-change";

interface Typed {
  value: string;
  start: number;
  end: number;
}

function typedInto(id: string): Typed | null {
  if (typeof document === "undefined") return null;
  const area = document.getElementById(id);
  if (!(area instanceof HTMLTextAreaElement) || isUntouched(area)) return null;
  return { value: area.value, start: area.selectionStart, end: area.selectionEnd };
}

/** As React takes a page over, it puts a text area's default back. This one keeps what was typed before then. */
export function TextArea(props: ComponentProps<"textarea"> & { id: string }): ReactNode {
  const ref = useRef<HTMLTextAreaElement>(null);
  const [typed] = useState(() => (props.defaultValue ? typedInto(props.id) : null));
  useLayoutEffect(() => {
    const area = ref.current;
    if (!area || !typed || !isUntouched(area)) return;
    area.value = typed.value;
    area.setSelectionRange(typed.start, typed.end);
  }, [typed]);
  return <textarea {...props} ref={ref} />;
}
