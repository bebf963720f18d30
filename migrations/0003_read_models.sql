-- These tables only find events: a row points at one by its stream and version, and what people see is read from the event.
-- `rebuild` recreates them, and `verify` compares them with the events.

CREATE TABLE conformity.orders (
    id        uuid        PRIMARY KEY,
    opened_at timestamptz NOT NULL,
    search    text        NOT NULL
);

CREATE INDEX orders_by_time ON conformity.orders (opened_at, id);

CREATE TABLE conformity.agreements (
    order_id    uuid        NOT NULL,
    version     bigint      NOT NULL,
    recorded_at timestamptz NOT NULL,
    PRIMARY KEY (order_id, version)
);

-- An id begins with the instant of issue, so it is the paging key, and a range of dates is a range of ids.
-- Names are in lower case. result_id stands for the order and the result's key.
CREATE TABLE conformity.statements (
    id             uuid   PRIMARY KEY,
    order_id       uuid   NOT NULL,
    result_id      uuid   NOT NULL,
    version        bigint NOT NULL,
    result_version bigint NOT NULL,
    ended_version  bigint,
    ended_at       timestamptz,
    status         text   NOT NULL,
    cause          text,
    client         text   COLLATE "C" NOT NULL,
    sample         text   COLLATE "C" NOT NULL,
    parameter      text   COLLATE "C" NOT NULL,
    method         text   COLLATE "C",
    policy         text   COLLATE "C",
    rule           text   COLLATE "C",
    outcome        text   COLLATE "C" NOT NULL,
    withheld       text,
    findings       text[] NOT NULL,
    search         text   NOT NULL
);

CREATE INDEX statements_by_result    ON conformity.statements (result_id);
CREATE INDEX statements_by_order     ON conformity.statements (order_id, id);
CREATE INDEX statements_by_client    ON conformity.statements (client, id);
CREATE INDEX statements_by_sample    ON conformity.statements (sample, id);
CREATE INDEX statements_by_parameter ON conformity.statements (parameter, id);
CREATE INDEX statements_by_method    ON conformity.statements (method, id) WHERE method IS NOT NULL;
CREATE INDEX statements_by_rule      ON conformity.statements (rule, id);
CREATE INDEX statements_by_outcome   ON conformity.statements (outcome, id);
CREATE INDEX statements_ended        ON conformity.statements (status, id) WHERE status <> 'current';

CREATE INDEX statements_risk_exceeded       ON conformity.statements (id) WHERE 'declared-risk-exceeded' = ANY (findings);
CREATE INDEX statements_no_acceptance_zone  ON conformity.statements (id) WHERE 'no-acceptance-zone' = ANY (findings);
CREATE INDEX statements_uncertainty_missing ON conformity.statements (id) WHERE 'uncertainty-missing' = ANY (findings);
CREATE INDEX statements_unexpected_k        ON conformity.statements (id) WHERE 'unexpected-coverage-factor' = ANY (findings);
CREATE INDEX statements_outside_tolerance   ON conformity.statements (id) WHERE 'outside-tolerance' = ANY (findings);
CREATE INDEX statements_unit_assumed        ON conformity.statements (id) WHERE 'unit-assumed' = ANY (findings);
CREATE INDEX statements_agreed_late         ON conformity.statements (id) WHERE 'rule-agreed-after-result' = ANY (findings);

CREATE TABLE conformity.reports (
    number   bigint PRIMARY KEY,
    order_id uuid   NOT NULL,
    version  bigint NOT NULL
);

CREATE INDEX reports_by_order ON conformity.reports (order_id, number);
