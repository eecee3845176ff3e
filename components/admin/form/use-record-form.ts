import { useRouter } from "next/navigation";
import { createContext, use, useCallback, useState, useTransition } from "react";
import type { Failure, Outcome } from "@/components/ui/failure";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { useLeaveGuard } from "../kit/use-leave-guard";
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
  /** `overwrite` saves this form's changes onto whatever version is stored now. */
  submit(overwrite?: boolean): void;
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
  const [router, tell, call] = [useRouter(), useTell(), useCall()];
  const [base, setBase] = useState({ values: initial, version, given: { initial, version } });
  const [values, setValues] = useState(initial);
  const [failure, setFailure] = useState<Failure | null>(null);
  const [errors, setErrors] = useState<Record<string, string>>({});
  const [isSaving, startSaving] = useTransition();
  const isNew = version === undefined;
  const isDirty = !isSame(values, base.values);
  useLeaveGuard(isDirty);

  // News from the server is taken in only while nothing typed here would be lost.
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

  function submit(overwrite = false): void {
    if (isSaving) return;
    const changed = toInput(isNew ? values : changesBetween(base.values, values), base.values);
    startSaving(async () => {
      const outcome = await call(() =>
        save(isNew || overwrite ? changed : { ...changed, version: base.version }),
      );
      setFailure(outcome.failure ?? null);
      setErrors(outcome.failure?.fields ?? {});
      if (outcome.failure) return;
      setBase((current) => ({
        ...current,
        values,
        version: (outcome.value as { version?: number } | undefined)?.version ?? current.version,
      }));
      tell(typeof done === "string" ? done : done(outcome.value));
      const next = onSaved?.(outcome.value);
      if (next) router.replace(next, { scroll: !next.includes(location.pathname) });
    });
  }

  function discard(): void {
    setValues(base.values);
    setErrors({});
    setFailure(null);
    if (failure?.code === "EDIT_CONFLICT") router.refresh();
  }

  return { values, set, errors, isNew, isDirty, isSaving, failure, submit, discard };
}
