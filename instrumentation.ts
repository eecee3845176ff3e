import type { Instrumentation } from "next";
import type { FaultHook } from "./server/render";

/** Next names a fault by a digest of its own, for which the server then puts the request's trace id in the page. */
export const onRequestError: Instrumentation.onRequestError = (error, request) => {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  (globalThis as FaultHook).caselotRenderFault?.(error, request.method);
};
