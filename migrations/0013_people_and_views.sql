-- A person is a stable identifier beside a name. An event that has one holds it as byId.
ALTER TABLE conformity.access_keys ADD COLUMN person_id text;
ALTER TABLE conformity.jobs ADD COLUMN started_by_id text;

-- The names that an identifier has borne, for the four-eyes rule.
CREATE INDEX mt_events_by_person ON conformity.mt_events (lower(data ->> 'byId' COLLATE "C"), (user_name::text COLLATE "C"))
    WHERE data ? 'byId';

-- A release now has more than one stored name, and all of them share the numbers.
DROP INDEX IF EXISTS conformity.mt_events_by_report_number;
CREATE INDEX mt_events_by_report_number ON conformity.mt_events (((data ->> 'number')::bigint))
    WHERE starts_with(type, 'report_released_v');

-- Statements by what a LIMS calls its results, orders and clients. A reference may be too long for a B-tree.
CREATE INDEX mt_events_by_statement_key ON conformity.mt_events (((data -> 'statement' ->> 'key') COLLATE "C"))
    WHERE (data -> 'statement' ->> 'key') COLLATE "C" IS NOT NULL;
CREATE INDEX mt_events_by_order_reference ON conformity.mt_events USING hash ((data -> 'details' ->> 'orderReference'));
CREATE INDEX mt_events_by_client_reference ON conformity.mt_events USING hash ((data -> 'details' ->> 'clientReference'));

-- Views for auditors and reporting tools; docs/sql.md describes every column. They run with their owner's rights, so a
-- reader needs none in the schema conformity. A later release may add columns at the end, and changes none.
CREATE SCHEMA conformity_views;

-- Null for a bound, a percentage or a word, which would mislead in a sum or a mean.
CREATE FUNCTION conformity.number_of(written text) RETURNS numeric LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN written ~ '^ *[+-]?([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]{1,3})? *$' THEN written::numeric END;

CREATE VIEW conformity_views.orders AS
SELECT o.id                                              AS order_id,
       opened.data ->> 'number'                          AS order_number,
       coalesce(details ->> 'client', opened.data ->> 'client') AS client,
       details ->> 'orderReference'                      AS order_reference,
       details ->> 'clientReference'                     AS client_reference,
       opened.timestamp                                  AS opened_at,
       opened.data ->> 'by'                              AS opened_by,
       opened.data ->> 'byId'                            AS opened_by_id
FROM conformity.orders o
JOIN conformity.mt_events opened ON opened.stream_id = o.id AND opened.version = 1
LEFT JOIN LATERAL (
    SELECT data -> 'details' AS details
    FROM (SELECT version, data FROM conformity.mt_events
          WHERE conformity.address_of(stream_id, type, data) COLLATE "C"
                BETWEEN o.id || ' type order_details_recorded_v' AND o.id || ' type order_details_recorded_w'
          OFFSET 0) records
    ORDER BY version DESC LIMIT 1) latest ON true;

-- OFFSET 0 unpacks each event once, and not once for each column.
CREATE VIEW conformity_views.statements AS
SELECT s.id                                                         AS statement_id,
       s.status,
       s.order_id,
       made ->> 'orderNumber'                                       AS order_number,
       made ->> 'client'                                            AS client,
       made ->> 'key'                                               AS key,
       made ->> 'sample'                                            AS sample,
       made ->> 'parameter'                                         AS parameter,
       made ->> 'method'                                            AS method,
       made #>> '{decision,reported}'                               AS reported,
       conformity.number_of(made #>> '{decision,reported}')         AS value,
       made #>> '{decision,unit}'                                   AS unit,
       conformity.number_of(made #>> '{decision,uncertainty}')      AS uncertainty,
       conformity.number_of(made #>> '{decision,k}')                AS k,
       conformity.number_of(made #>> '{decision,interval,lower}')   AS interval_lower,
       conformity.number_of(made #>> '{decision,interval,upper}')   AS interval_upper,
       conformity.number_of(made #>> '{result,referenceValue}')     AS reference_value,
       made #>> '{result,stage}'                                    AS stage,
       made #>> '{combination,kind}'                                AS combination,
       made #>> '{decision,grade}'                                  AS grade,
       made #>> '{result,value}'                                    AS recorded_value,
       made #>> '{result,uncertainty}'                              AS recorded_uncertainty,
       made #>> '{result,unit}'                                     AS recorded_unit,
       made #>> '{requirement,specification}'                       AS specification,
       conformity.number_of(made #>> '{requirement,lower}')         AS lower_limit,
       conformity.number_of(made #>> '{requirement,upper}')         AS upper_limit,
       coalesce((made #> '{requirement,lowerExclusive}')::boolean, false) AS lower_exclusive,
       coalesce((made #> '{requirement,upperExclusive}')::boolean, false) AS upper_exclusive,
       made #>> '{requirement,unit}'                                AS limit_unit,
       made #>> '{requirement,expected}'                            AS expected,
       conformity.number_of(made #>> '{decision,acceptanceLower}')  AS acceptance_lower,
       conformity.number_of(made #>> '{decision,acceptanceUpper}')  AS acceptance_upper,
       made #>> '{agreement,policy}'                                AS policy,
       (made -> 'policyVersion')::integer                           AS policy_version,
       made #>> '{agreement,rule}'                                  AS rule,
       conformity.number_of(made #>> '{agreement,multiplier}')      AS multiplier,
       made #>> '{decision,verdict}'                                AS verdict,
       made #>> '{decision,withheld}'                               AS withheld,
       made #>> '{decision,kind}'                                   AS kind,
       (made #> '{decision,accredited}')::boolean                   AS accredited,
       (made #> '{decision,specificRisk}')::double precision        AS specific_risk,
       ARRAY(SELECT jsonb_array_elements_text(made #> '{decision,findings}')) AS findings,
       made #>> '{decision,text}'                                   AS sentence,
       e.timestamp                                                  AS issued_at,
       e.user_name::text                                            AS issued_by,
       e.data ->> 'byId'                                            AS issued_by_id,
       (made #>> '{supersedes,statementId}')::uuid                  AS supersedes,
       s.ended_at,
       made ->> 'engine'                                            AS engine
FROM conformity.statements s
JOIN conformity.mt_events e ON e.stream_id = s.order_id AND e.version = s.version
CROSS JOIN LATERAL (SELECT e.data -> 'statement' AS made OFFSET 0) unpacked;

CREATE VIEW conformity_views.releases AS
SELECT r.number                                                        AS report_number,
       coalesce(concluded #>> '{designation,text}', r.number::text)    AS printed_number,
       r.order_id,
       opened.data ->> 'number'                                        AS order_number,
       e.data ->> 'language'                                           AS language,
       e.timestamp                                                     AS released_at,
       e.user_name::text                                               AS released_by,
       e.data ->> 'byId'                                               AS released_by_id,
       ARRAY(SELECT earlier::bigint
             FROM jsonb_path_query(coalesce(concluded, e.data), '$.replaces[*]') earlier) AS replaces,
       ARRAY(SELECT jsonb_array_elements_text(e.data -> 'acknowledged')) AS acknowledged,
       jsonb_path_query_first(e.data, '$.documents[*] ? (@.format == "pdf").sha256') #>> '{}' AS pdf_sha256
FROM conformity.reports r
JOIN conformity.mt_events e ON e.stream_id = r.order_id AND e.version = r.version
JOIN conformity.mt_events opened ON opened.stream_id = r.order_id AND opened.version = 1
LEFT JOIN LATERAL (
    SELECT data AS concluded FROM conformity.mt_events
    WHERE stream_id = r.order_id AND version < r.version AND starts_with(type, 'report_concluded_v') AND data -> 'number' = to_jsonb(r.number)
    ORDER BY version DESC LIMIT 1) conclusions ON true;

CREATE VIEW conformity_views.released_statements AS
SELECT r.number AS report_number, shown.id::uuid AS statement_id, shown.is_withdrawn AS shown_as_withdrawn
FROM conformity.reports r
JOIN conformity.mt_events e ON e.stream_id = r.order_id AND e.version = r.version
CROSS JOIN LATERAL (
    SELECT jsonb_array_elements_text(e.data -> 'statements'), false
    UNION ALL
    SELECT jsonb_array_elements_text(e.data -> 'withdrawn'), true) shown (id, is_withdrawn);

-- A role belongs to the whole server, but a grant to one database. So no role gets these rights unasked: one that every
-- store granted them to would read every store.
CREATE PROCEDURE conformity.grant_reader_rights(reader name) LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = reader) THEN
        RAISE EXCEPTION 'there is no role %', reader USING ERRCODE = 'undefined_object';
    END IF;
    IF EXISTS (
        SELECT FROM pg_roles held, pg_class guarded
        WHERE pg_has_role(reader, held.oid, 'MEMBER')
          AND guarded.relnamespace = 'conformity'::regnamespace AND guarded.relkind = 'r'
          AND (held.rolcreaterole OR has_table_privilege(held.oid, guarded.oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE'))
    ) THEN
        RAISE EXCEPTION 'the role % can do more than read the views', reader USING ERRCODE = 'invalid_grant_operation';
    END IF;
    EXECUTE format('GRANT USAGE ON SCHEMA conformity_views TO %I', reader);
    EXECUTE format('GRANT SELECT ON ALL TABLES IN SCHEMA conformity_views TO %I', reader);
END $$;
