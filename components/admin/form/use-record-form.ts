import { useRouter } from "next/navigation";
import { createContext, use, useCallback, useState, useTransition } from "react";
import type { Failure, Outcome } from "@/components/ui/failure";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { useLeaveGuard } from "../kit/use-leave-guard";
import { mergeEdits } from "./merge";
import { changesBetween, isSame, withValue } from "./paths";

export type SaveAction<Saved = unknown> = (input: object) => Promise<Outcome<Saved>>;

export interface FormOptions<Values, Saved> {
  initial: Values;
  /** The stored record's version. Without one the form makes a new record, and sends every field. */
  version?: number;
  save: SaveAction<Saved>;
  /** Turns the changed fields into what the module takes. */
  toInput?: (changed: Partial<Values>, before: Values) => object;
  /** Names what happened. */
  done: string | ((saved: Saved) => string);
  /** Gives the address to go on to, if any. */
  onSaved?: (saved: Saved) => string | undefined;
}

/** What a field needs. */
export interface FormFields {
  values: object;
  set(path: string, value: unknown): void;
  errors: Record<string, string>;
}

export interface RecordForm<Values extends object = object> extends FormFields {
  values: Values;
  isNew: boolean;
  isDirty: boolean;
  isSaving: boolean;
  failure: Failure | null;
  submit(): void;
  /** Saves this form's changes onto a colleague's newer version. Absent until that version has arrived. */
  submitOnTop?: () => void;
  discard(): void;
}

export const FormContext = createContext<FormFields | null>(null);

export function useFormFields(): FormFields {
  const form = use(FormContext);
  if (!form) throw new Error("A field must be inside a form.");
  return form;
}

/** The state of every form in the back office. It sends only what changed, with the version that it started from. */
export function useRecordForm<Values extends object, Saved = unknown>(
  options: FormOptions<Values, Saved>,
): RecordForm<Values> {
  const { initial, version, save, toInput = (changed) => changed, done, onSaved } = options;
  const router = useRouter();
  const tell = useTell();
  const call = useCall();
  const [base, setBase] = useState({ values: initial, version, given: { initial, version } });
  const [values, setValues] = useState(initial);
  const [failure, setFailure] = useState<Failure | null>(null);
  const [errors, setErrors] = useState<Record<string, string>>({});
  const [isSaving, startSaving] = useTransition();
  const isNew = version === undefined;
  const isDirty = !isSame(values, base.values);
  useLeaveGuard(isDirty);

  // Take in a newer version from the server only if nothing typed here would be lost.
  if (!isDirty && (base.given.version !== version || !isSame(base.given.initial, initial))) {
    setBase({ values: initial, version, given: { initial, version } });
    setValues(initial);
  }

  const set = useCallback((path: string, value: unknown) => {
    setValues((current) => withValue(current, path, value));
    const isAffected = (field: string): boolean =>
      `${field}.`.startsWith(`${path}.`) || path.startsWith(`${field}.`);
    setErrors((current) =>
      Object.keys(current).some(isAffected)
        ? Object.fromEntries(Object.entries(current).filter(([field]) => !isAffected(field)))
        : current,
    );
  }, []);

  function send(values: Values, from: Pick<typeof base, "values" | "version">): void {
    if (isSaving) return;
    const changed = toInput(isNew ? values : changesBetween(from.values, values), from.values);
    startSaving(async () => {
      const outcome = await call(() => save(isNew ? changed : { ...changed, version: from.version }));
      if (outcome.failure?.code === "EDIT_CONFLICT") router.refresh();
      setFailure(outcome.failure ?? null);
      setErrors(outcome.failure?.fields ?? {});
      if (outcome.failure) return;
      setBase((current) => ({
        ...current,
        values,
        version: (outcome.value as { version?: number } | undefined)?.version ?? current.version,
      }));
      if (done) tell(typeof done === "string" ? done : done(outcome.value));
      const next = onSaved?.(outcome.value);
      if (next) router.replace(next, { scroll: !next.includes(location.pathname) });
    });
  }

  function submitOnTop(): void {
    const merged = mergeEdits(base.values, values, initial);
    const theirs = { values: initial, version };
    setBase({ ...theirs, given: { initial, version } });
    setValues(merged);
    send(merged, theirs);
  }

  function discard(): void {
    setValues(base.values);
    setErrors({});
    setFailure(null);
  }

  return {
    values,
    set,
    errors,
    isNew,
    isDirty,
    isSaving,
    failure,
    discard,
    submit: () => send(values, base),
    submitOnTop: version === base.version ? undefined : submitOnTop,
  };
}
