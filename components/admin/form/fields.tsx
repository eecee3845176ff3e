import { useId, type ComponentProps, type ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Field, type FieldProps } from "@/components/ui/field";
import { useShownZone } from "@/components/ui/when";
import { clockTime, momentAt, timeZoneLabel } from "@/platform/calendar/time-zones";
import { valueAt } from "./paths";
import { useDecimalText } from "./use-decimal-text";
import { useFormFields } from "./use-record-form";

export interface BoundProps extends Omit<FieldProps, "children" | "error"> {
  /** The value's path in the form, which is also the path that the server's errors name. */
  path: string;
}

export function useBound<Value>(path: string): {
  value: Value;
  error: string | undefined;
  set(value: Value): void;
} {
  const form = useFormFields();
  return {
    value: valueAt(form.values, path) as Value,
    error: form.errors[path],
    set: (value) => form.set(path, value),
  };
}

type InputProps = Pick<
  ComponentProps<"input">,
  "type" | "placeholder" | "autoComplete" | "disabled" | "inputMode" | "list"
>;

/** A null value shows as blank. `emptyIsNull` also stores a blank as null. */
export function TextField(
  props: BoundProps & InputProps & { rows?: number; emptyIsNull?: boolean },
): ReactNode {
  const { path, label, aside, hint, className, rows, emptyIsNull, ...input } = props;
  const { value, error, set } = useBound<string | number | null>(path);
  const decimal = useDecimalText();
  const isDecimal = input.inputMode === "decimal";
  const bound = {
    value: isDecimal ? decimal.show(value) : (value ?? ""),
    onChange({ target }: { target: { value: string } }) {
      const typed = isDecimal ? decimal.read(target.value) : target.value;
      set(emptyIsNull ? typed || null : typed);
    },
  };
  return (
    <Field label={label} aside={aside} hint={hint} className={className} error={error}>
      {(control) =>
        rows ? (
          <textarea
            {...control}
            {...bound}
            rows={rows}
            placeholder={input.placeholder}
            className={`${control.className} block py-2`}
          />
        ) : (
          <input
            autoComplete="off"
            {...control}
            {...input}
            {...bound}
            className={classes(control.className, input.inputMode === "decimal" && "tabular-nums")}
          />
        )
      }
    </Field>
  );
}

/** Numbers stay text until the server reads them, so that nothing is rounded or silently dropped. */
export function NumberField(props: ComponentProps<typeof TextField>): ReactNode {
  return <TextField inputMode="decimal" {...props} />;
}

export interface Choice<Value = string | number | null> {
  value: Value;
  label: string;
}

export function SelectField({
  path,
  choices,
  disabled,
  ...field
}: BoundProps & { choices: Choice[]; disabled?: boolean }): ReactNode {
  const { value, error, set } = useBound<Choice["value"]>(path);
  return (
    <Field {...field} error={error}>
      {(control) => (
        <select
          {...control}
          disabled={disabled}
          value={String(value ?? "")}
          onChange={(event) => set(choices[event.target.selectedIndex]?.value ?? null)}
        >
          {choices.map((choice) => (
            <option key={choice.value} value={String(choice.value ?? "")}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Adds to a list, from the choices that are not in it yet. */
export function AddChoiceField({
  path,
  choices,
  prompt,
  ...field
}: BoundProps & { choices: Choice<string | number>[]; prompt: string }): ReactNode {
  const { value: stored, error, set } = useBound<(string | number)[] | null>(path);
  const chosen = stored ?? [];
  return (
    <Field {...field} error={error}>
      {(control) => (
        <select
          {...control}
          value=""
          onChange={({ target }) =>
            set([
              ...chosen,
              ...choices.flatMap(({ value }) => (String(value) === target.value ? [value] : [])),
            ])
          }
        >
          <option value="">{prompt}</option>
          {choices
            .filter(({ value }) => !chosen.includes(value))
            .map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
        </select>
      )}
    </Field>
  );
}

export function CheckField({ path, label, hint }: BoundProps): ReactNode {
  const { value, error, set } = useBound<boolean>(path);
  const id = useId();
  return (
    <div className="text-sm">
      <label className="flex min-h-8 cursor-pointer items-center gap-2.5 font-medium max-sm:min-h-11">
        <input
          type="checkbox"
          checked={Boolean(value)}
          onChange={(event) => set(event.target.checked)}
          aria-describedby={id}
          aria-invalid={error ? true : undefined}
          className="size-4 shrink-0 accent-brand"
        />
        {label}
      </label>
      <p id={id} className={classes("ps-6.5", error ? "text-danger" : "text-muted")}>
        {error ?? hint}
      </p>
    </div>
  );
}

/** Typed in the shop's time zone, and kept as an ISO time. */
export function TimeField({ path, ...field }: BoundProps): ReactNode {
  const { value, error, set } = useBound<string | null>(path);
  const timeZone = useShownZone();
  return (
    <Field {...field} aside={timeZoneLabel(timeZone)} error={error}>
      {(control) => (
        <input
          {...control}
          type="datetime-local"
          max="8999-12-31T23:59"
          defaultValue={value ? clockTime(new Date(value), timeZone).slice(0, 16) : ""}
          onChange={({ target }) => set(target.value ? momentAt(target.value, timeZone).toISOString() : null)}
        />
      )}
    </Field>
  );
}

/** A refusal that belongs to a group of fields rather than to one. */
export function GroupError({ path }: { path: string }): ReactNode {
  const { error } = useBound(path);
  return error && <p className="text-sm text-danger">{error}</p>;
}
