// The main job through a client whose types are generated from the OpenAPI document. It casts nothing.
// It reads the service's address and two keys from LIMS_URL, ANALYST_KEY and MANAGER_KEY.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import createClient from "openapi-fetch";
import type { components, paths } from "./api.js";

type Schemas = components["schemas"];

function setting(name: string): string {
  return process.env[name] ?? assert.fail(`Set ${name}.`);
}

function clientWith(key: string) {
  return createClient<paths>({ baseUrl: setting("LIMS_URL"), headers: { Authorization: `Bearer ${key}` } });
}

async function answer<T>(call: Promise<{ data?: T; error?: Schemas["ProblemBody"] }>): Promise<T> {
  const { data, error } = await call;
  return data ?? assert.fail(error?.detail);
}

// A type of event has a name for each of its shapes. This knows them all, also those of later releases.
function is<Event extends Schemas["TypedEvent"], Name extends string>(
  event: Event,
  name: Name,
): event is Extract<Event, { type: `${Name}_v${number}` }> {
  return event.type.startsWith(`${name}_v`);
}

function nitrate(key: string, value: string): Schemas["ResultEntry"] {
  return {
    key,
    sample: key,
    parameter: "nitrate",
    requirement: { specification: "the contract", upper: 50, unit: "mg/l" },
    result: { value, uncertainty: "10%", unit: "mg/l" },
  };
}

const analyst = clientWith(setting("ANALYST_KEY"));
const manager = clientWith(setting("MANAGER_KEY"));

// Open an order, agree its rule, and record two results.
const order = await answer(analyst.POST("/api/v1/orders", { body: { number: "LB/123/2026", client: "Waterworks" } }));
const params = { path: { id: order.id } };
await answer(analyst.POST("/api/v1/orders/{id}/details", { params, body: { orderReference: "Z-123" } }));
await answer(
  analyst.POST("/api/v1/orders/{id}/agreements", {
    params,
    body: { policy: "ilac-g8", rule: "guard-band", language: "en", agreedWith: "the quality manager" },
  }),
);
const issued = await answer(
  analyst.POST("/api/v1/orders/{id}/results", { params, body: [nitrate("W-1", "20.0"), nitrate("W-2", "47.5")] }),
);
assert.deepEqual(issued.map((statement) => statement.verdict), ["pass", "fail"]);

// The same key with other content is refused, and the problem is typed too.
const conflict = await analyst.POST("/api/v1/orders/{id}/results", { params, body: [nitrate("W-2", "4.75")] });
assert.equal(conflict.error?.status, 409);

// Find the failure by the LIMS's own reference, and trace it. An event's type says what its data holds.
const failures = await answer(
  analyst.GET("/api/v1/statements", { params: { query: { orderReference: "Z-123", verdict: "fail", limit: 10 } } }),
);
const failed = failures.items[0] ?? assert.fail("Nothing failed.");
const trace = await answer(analyst.GET("/api/v1/statements/{id}/trace", { params: { path: { id: failed.statementId } } }));
const measured = trace.events.flatMap((event) =>
  is(event, "measurement_result_recorded") ? [event.data.entry.result.value] : [],
);
assert.deepEqual([failed.acceptanceUpper, measured], ["45.25", ["47.5"]]);

// A manager releases the report that they have read.
const draft = await answer(manager.GET("/api/v1/orders/{id}/reports", { params }));
const report = await answer(
  manager.POST("/api/v1/orders/{id}/reports", { params, body: { version: draft.version, acknowledge: draft.findings } }),
);
const pdf = await answer(
  manager.GET("/api/v1/orders/{id}/report.{format}", {
    params: { path: { id: order.id, format: "pdf" }, query: { number: report.number } },
    parseAs: "text",
  }),
);
assert.ok(pdf.startsWith("%PDF"));

// A job's kind says what its result holds.
await answer(manager.POST("/api/v1/ledger/checkpoints", { body: {} }));
let job = await answer(manager.POST("/api/v1/verifications", { body: {} }));
while (job.state === "running") {
  await setTimeout(100);
  job = await answer(manager.GET("/api/v1/jobs/{id}", { params: { path: { id: job.id } } }));
}
assert.ok(job.kind === "verify" && job.result !== null);

// The feed gives every sealed event once, and its items are typed as a trace's are.
const verdicts: (Schemas["Verdict"] | null | undefined)[] = [];
let page = await answer(analyst.GET("/api/v1/events", { params: { query: { limit: 4 } } }));
while (page.items.length > 0) {
  for (const event of page.items) {
    if (is(event, "conformity_statement_issued")) verdicts.push(event.data.statement.decision.verdict);
  }
  page = await answer(analyst.GET("/api/v1/events", { params: { query: { after: page.next, limit: 4 } } }));
}
assert.deepEqual(verdicts, ["pass", "fail"]);

console.log(`report ${report.number}: ${job.result.outcome}`);

// What the types refuse. This is compiled and never run.
export function mistakes(): void {
  // @ts-expect-error An order needs its client.
  void analyst.POST("/api/v1/orders", { body: { number: "LB/124/2026" } });
  // @ts-expect-error There is no such verdict.
  void analyst.GET("/api/v1/statements", { params: { query: { verdict: "passed" } } });
  // @ts-expect-error A withheld statement has no verdict.
  void failed.verdict.length;
}
