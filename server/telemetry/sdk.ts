import {
  context,
  isSpanContextValid,
  metrics,
  propagation,
  SpanKind,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { logs } from "@opentelemetry/api-logs";
import { NodeSDK } from "@opentelemetry/sdk-node";
import type { Figures } from "@/modules/setup/system/processes";
import { type LogLine, logSinks, newTraceId } from "@/platform/logging/log";
import { withoutSecrets } from "@/platform/logging/log-secrets";
import { errorMessage } from "@/platform/errors/setup-error";
import { type Attributes, telemetry, type Tracer } from "@/platform/logging/telemetry";
import { dropNextSpans } from "../next/spans";

const NAME = "caselot";

const KINDS = {
  request: { kind: SpanKind.SERVER, metric: "http.server.request.duration" },
  query: { kind: SpanKind.CLIENT, metric: "db.client.operation.duration" },
  job: { kind: SpanKind.CONSUMER, metric: "caselot.job.duration" },
};

/** The attributes with few values, which metrics can be split by. */
const DIMENSIONS = [
  "http.request.method",
  "http.route",
  "http.response.status_code",
  "db.system.name",
  "job.name",
  "error.type",
];
const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

function tracer(): Tracer {
  const spans = trace.getTracer(NAME);
  const meter = metrics.getMeter(NAME);
  const options = { unit: "s", advice: { explicitBucketBoundaries: SECONDS } };
  const durations = new Map(
    Object.entries(KINDS).map(([kind, { metric }]) => [kind, meter.createHistogram(metric, options)]),
  );
  return ({ kind, name, attributes, carrier }, run) => {
    const parent = carrier ? propagation.extract(context.active(), carrier) : context.active();
    const all: Attributes = { ...attributes };
    const started: number = performance.now();
    return spans.startActiveSpan(
      name,
      { kind: KINDS[kind].kind, root: kind === "job" },
      parent,
      async (span) => {
        const describe = (more: Attributes, better?: string): void => {
          Object.assign(all, more);
          if (better) span.updateName(better);
          if (Number(more["http.response.status_code"]) >= 500)
            span.setStatus({ code: SpanStatusCode.ERROR });
        };
        try {
          const own = span.spanContext();
          return await run({ traceId: isSpanContextValid(own) ? own.traceId : newTraceId(), describe });
        } catch (error) {
          all["error.type"] = (error as Error).name;
          span.setStatus({ code: SpanStatusCode.ERROR, message: withoutSecrets(errorMessage(error)) });
          throw error;
        } finally {
          span.setAttributes(all).end();
          const dimensions = Object.fromEntries(
            Object.entries(all).filter(([key]) => DIMENSIONS.includes(key)),
          );
          durations.get(kind)?.record((performance.now() - started) / 1000, dimensions);
        }
      },
    );
  };
}

function observeProcess(figures: () => Figures): void {
  const meter = metrics.getMeter(NAME);
  meter
    .createObservableGauge("process.memory.usage", { unit: "By" })
    .addCallback((gauge) => gauge.observe(figures().memory));
  meter
    .createObservableGauge("caselot.cache.size", { unit: "By" })
    .addCallback((gauge) => gauge.observe(figures().cache?.bytes ?? 0));
  meter.createObservableCounter("caselot.cache.requests").addCallback((counter) => {
    const { hits = 0, misses = 0 } = figures().cache ?? {};
    counter.observe(hits, { outcome: "hit" });
    counter.observe(misses, { outcome: "miss" });
  });
}

function forwardLogs(): void {
  const logger = logs.getLogger(NAME);
  logSinks.set("telemetry", (line) => {
    const { level, time, msg, err, module, traceId } = JSON.parse(line) as LogLine;
    logger.emit({
      // Pino's 20, 30, 40 and 50 are OpenTelemetry's 5, 9, 13 and 17.
      severityNumber: (level / 10 - 1) * 4 + 1,
      timestamp: time,
      body: msg,
      attributes: { module, traceId, "exception.message": err?.message, "exception.stacktrace": err?.stack },
    });
  });
}

export function startSdk(figures: () => Figures): () => Promise<void> {
  process.env.OTEL_SERVICE_NAME ??= NAME;
  const sdk = new NodeSDK();
  sdk.start();
  dropNextSpans();
  telemetry.trace = tracer();
  observeProcess(figures);
  forwardLogs();
  return () => sdk.shutdown();
}
