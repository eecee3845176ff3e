import type { RefusalCode } from "@/platform/refusal";

/** A refusal or a fault, already in the reader's language. */
export interface Failure {
  code: RefusalCode;
  message: string;
  /** Messages by field path. */
  fields: Record<string, string>;
}

/** A server action in the shape that `useActionState` takes. */
export type FormAction<State> = (previous: State | null, form: FormData) => Promise<State>;
