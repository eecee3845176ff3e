import type { Instrumentation } from "next";

/** An error page shows only Next's digest, so the log ties that to the request's trace id. */
export const onRequestError: Instrumentation.onRequestError = async (error, request) => {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const [{ log }, { requestContext }] = await Promise.all([
    import("./platform/log"),
    import("./platform/request-context"),
  ]);
  const reference = (error as { digest?: string }).digest;
  log().error({ err: error, reference, traceId: requestContext()?.traceId, method: request.method }, "fault");
};
