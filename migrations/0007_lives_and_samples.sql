-- Writers find a result's events, and an order's agreements and details, among the events themselves. A row of a read model
-- can be lost; an index entry cannot.

-- An event's stream with its key, or with its type if it has no key.
CREATE FUNCTION conformity.address_of(stream uuid, type text, data jsonb) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN stream::text || coalesce(' key ' || coalesce(data -> 'statement' ->> 'key', data -> 'entry' ->> 'key', data ->> 'key'), ' type ' || type);

-- A result's stream with its sample and parameter.
CREATE FUNCTION conformity.names_of(stream uuid, data jsonb) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN stream::text || ' ' || (data -> 'entry' ->> 'sample') || '/' || (data -> 'entry' ->> 'parameter');

CREATE INDEX mt_events_by_address ON conformity.mt_events ((conformity.address_of(stream_id, type, data) COLLATE "C"));

-- Only a correction has the member "first".
CREATE INDEX mt_events_by_corrected_names ON conformity.mt_events ((conformity.names_of(stream_id, data) COLLATE "C")) WHERE data ? 'first';

CREATE INDEX mt_events_by_report_number ON conformity.mt_events (((data ->> 'number')::bigint)) WHERE type = 'report_released_v1';

DROP TABLE conformity.agreements;
DROP INDEX conformity.statements_by_result;

-- The engine has no default, so a node of release 1.0.0 that was left running can issue no further statement.
ALTER TABLE conformity.statements
    DROP COLUMN result_id,
    ADD COLUMN engine text NOT NULL DEFAULT '1.0.0',
    ADD COLUMN voided_at timestamptz;
ALTER TABLE conformity.statements ALTER COLUMN engine DROP DEFAULT;

CREATE INDEX statements_revision_overridden ON conformity.statements (id) WHERE 'revision-overridden' = ANY (findings);
CREATE INDEX statements_replaces_withdrawn  ON conformity.statements (id) WHERE 'replaces-withdrawn' = ANY (findings);
CREATE INDEX statements_limit_revised       ON conformity.statements (id) WHERE 'limit-revised' = ANY (findings);
CREATE INDEX statements_not_in_force        ON conformity.statements (id) WHERE 'specification-not-in-force' = ANY (findings);

-- The client's name in each record of an order's details. Statements keep the name that they were issued under.
CREATE TABLE conformity.client_names (
    order_id uuid   NOT NULL,
    version  bigint NOT NULL,
    client   text   COLLATE "C" NOT NULL,
    search   text   NOT NULL,
    PRIMARY KEY (order_id, version)
);

CREATE INDEX client_names_by_client ON conformity.client_names (client);

-- All that the service needs: it can add records, but can change none, and cannot give itself a key.
CREATE OR REPLACE PROCEDURE conformity.grant_service_rights(service name) LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('GRANT USAGE ON SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE, CREATE ON SCHEMA conformity_messages, conformity_service_messages TO %I', service);
    EXECUTE format('GRANT SELECT ON ALL TABLES IN SCHEMA conformity TO %I', service);
    EXECUTE format('GRANT USAGE ON SEQUENCE conformity.mt_events_sequence TO %I', service);
    EXECUTE format('GRANT INSERT ON conformity.mt_events, conformity.documents, conformity.ledger_leaves, conformity.ledger_checkpoints TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE ON conformity.mt_streams TO %I', service);
    EXECUTE format('GRANT DELETE ON conformity.ledger_pending TO %I', service);
    EXECUTE format('GRANT INSERT, UPDATE, DELETE ON conformity.orders, conformity.client_names, conformity.statements, conformity.reports,'
        ' conformity.previews, conformity.preview_items, conformity.jobs TO %I', service);
END
$$;

-- Each role has on the new table the rights that it has on the table of orders.
DO $$
DECLARE
    held record;
BEGIN
    FOR held IN
        SELECT acl.privilege_type, acl.grantee::regrole AS role FROM pg_class, aclexplode(relacl) acl
        WHERE pg_class.oid = 'conformity.orders'::regclass AND acl.grantee NOT IN (0, relowner)
    LOOP
        EXECUTE format('GRANT %s ON conformity.client_names TO %s', held.privilege_type, held.role);
    END LOOP;
END
$$;
