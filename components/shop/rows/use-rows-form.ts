import {
  type FormEvent,
  type RefObject,
  useActionState,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import type { FormAction } from "@/components/ui/failure";
import type { Entries } from "@/components/ui/use-entries";
import { type Control, isUntouched } from "@/components/ui/use-early-change";
import type { RowsState } from "./answer";

const TYPING_PAUSE_MS = 250;

export interface RowsForm<State> {
  props: {
    ref: RefObject<HTMLFormElement | null>;
    action(form: FormData): void;
    onChange(event: FormEvent<HTMLFormElement>): void;
    onSubmit(event: FormEvent): void;
  };
  /** The result for the form's current rows: a preview while it is edited, or else the result of submitting it. */
  state: State | null;
  /** What the fields start with. */
  entries: Entries;
  isSending: boolean;
}

/** A form of many rows. Without scripts it shows results on submit; with scripts, also while it is filled in. */
export function useRowsForm<State extends RowsState>(action: FormAction<State>): RowsForm<State> {
  const [sent, send, isSending] = useActionState<State | null, FormData>(action, null);
  const [look, setLook] = useState<{ after: State | null; state: State } | null>(null);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  const turn = useRef(0);
  useEffect(() => () => clearTimeout(pause.current), []);

  function forget(): number {
    clearTimeout(pause.current);
    return ++turn.current;
  }

  function preview(element: HTMLFormElement): void {
    const own = forget();
    pause.current = setTimeout(() => {
      const form = new FormData(element);
      form.set("intent", "look");
      // If this fails there is no preview, and sending the form says what is wrong.
      action(null, form).then(
        (state) => own === turn.current && setLook({ after: sent, state }),
        () => {},
      );
    }, TYPING_PAUSE_MS);
  }

  // Rows can be typed before the page's scripts run.
  const ref = useRef<HTMLFormElement>(null);
  const previewEarlyRows = useEffectEvent(() => {
    const form = ref.current;
    if (form && ![...form.querySelectorAll<Control>("input, textarea")].every(isUntouched)) preview(form);
  });
  useEffect(() => previewEarlyRows(), []);

  function onSubmit(event: FormEvent): void {
    forget();
    if (isSending) event.preventDefault();
  }

  return {
    props: { ref, action: send, onChange: (event) => preview(event.currentTarget), onSubmit },
    state: look?.after === sent ? look.state : sent,
    entries: sent?.entries ?? {},
    isSending,
  };
}
