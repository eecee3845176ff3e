import type { RefusalCode } from "@/platform/errors/refusal";

/** A refusal or a fault, already in the reader's language. */
export interface Failure {
  code: RefusalCode;
  message: string;
  /** Messages by field path. */
  fields: Record<string, string>;
}

/** What a server action answers with. */
export type Outcome<Value> = { value: Value; failure?: undefined } | { value?: undefined; failure: Failure };

/** A server action in the shape that `useActionState` takes. */
export type FormAction<State> = (previous: State | null, form: FormData) => Promise<State>;
