-- Marten calls this function with the same arguments, and gets the same answer, as from the one that it generates. That one
-- inserts row by row, and PostgreSQL prepares the expression of every index anew for each INSERT. This one inserts once.
CREATE OR REPLACE FUNCTION conformity.mt_quick_append_events(
    stream uuid, stream_type varchar, tenantid varchar, event_ids uuid[], event_types varchar[], dotnet_types varchar[],
    bodies jsonb[], bdatas bytea[], user_names varchar[], timestamps timestamp with time zone[], expected_version bigint DEFAULT NULL::bigint)
RETURNS bigint[] LANGUAGE plpgsql AS $$
DECLARE
    added     bigint := cardinality(event_ids);
    head      record;
    sequences bigint[];
BEGIN
    UPDATE conformity.mt_streams SET version = version + added, timestamp = now() WHERE id = stream
    RETURNING version, is_archived, tenant_id INTO head;
    IF NOT FOUND THEN
        INSERT INTO conformity.mt_streams (id, type, version, tenant_id) VALUES (stream, stream_type, added, tenantid)
        RETURNING version, is_archived, tenant_id INTO head;
    END IF;

    IF head.version - added <> expected_version THEN
        RAISE EXCEPTION 'the stream % is at version %, not %', stream, head.version - added, expected_version USING ERRCODE = 'MT003';
    ELSIF head.is_archived THEN
        RAISE EXCEPTION 'the stream % is archived', stream USING ERRCODE = 'MT001';
    ELSIF head.tenant_id <> tenantid THEN
        RAISE EXCEPTION 'the stream % belongs to another tenant', stream;
    END IF;

    -- unnest gives the events in their order, so seq_id rises with the version.
    WITH stored AS (
        INSERT INTO conformity.mt_events (seq_id, id, stream_id, version, data, bdata, type, tenant_id, timestamp, mt_dotnet_type, user_name)
        SELECT nextval('conformity.mt_events_sequence'), e.id, stream, head.version - added + e.place, e.data, e.bdata, e.type,
               tenantid, e.timestamp, e.dotnet_type, e.user_name
        FROM unnest(event_ids, bodies, bdatas, event_types, timestamps, dotnet_types, user_names)
            WITH ORDINALITY AS e (id, data, bdata, type, timestamp, dotnet_type, user_name, place)
        RETURNING seq_id)
    SELECT array_agg(seq_id) INTO sequences FROM stored;
    RETURN head.version || sequences;
END
$$;

-- Every event still becomes pending in the transaction that adds it, but with one INSERT for all that came together.
DROP TRIGGER await_sealing ON conformity.mt_events;

CREATE OR REPLACE FUNCTION conformity.await_sealing() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
    INSERT INTO conformity.ledger_pending (seq_id, stream_id, version) SELECT seq_id, stream_id, version FROM added;
    RETURN NULL;
END
$$;

CREATE TRIGGER await_sealing AFTER INSERT ON conformity.mt_events REFERENCING NEW TABLE AS added
    FOR EACH STATEMENT EXECUTE FUNCTION conformity.await_sealing();

-- What an event says of an order, a sample, an agreement or an authoriser, in lower case and without diacritics.
CREATE FUNCTION conformity.description_of(data jsonb) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN lower(translate(regexp_replace(normalize(concat_ws(' ',
        jsonb_path_query_array(coalesce(data -> 'details', data -> 'authoriser', '{}'), '$.*'),
        data ->> 'specification', data ->> 'agreedWith', CASE WHEN data ? 'conclusions' THEN data ->> 'by' END),
        NFKD), '[\u0300-\u036f]', '', 'g'), 'łŁ', 'll'));

-- A text as the indexes of trigrams hold it. They would cut a code such as W-12/3 at each sign, into pieces so short that
-- most rows have them. So the usual signs become letters, and with them all that is special in a pattern of LIKE.
CREATE FUNCTION conformity.as_letters(folded text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN translate(folded, E'-/._%\\', 'qxzjjj');

-- A search finds any part of a word, which only an index of trigrams serves. Their extension comes with PostgreSQL, but
-- some servers lack it or forbid it. A search then finds the same by reading every row, until the owner calls this.
CREATE PROCEDURE conformity.index_searches() LANGUAGE plpgsql AS $$
DECLARE
    trigrams text;
BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    SELECT extnamespace::regnamespace || '.gin_trgm_ops' INTO trigrams FROM pg_extension WHERE extname = 'pg_trgm';
    EXECUTE format($index$
        CREATE INDEX IF NOT EXISTS statements_by_text ON conformity.statements
        USING gin (conformity.as_letters(search || ' ' || translate(coalesce(method, ''), 'ąćęłńóśźż', 'acelnoszz')) %s)$index$, trigrams);
    EXECUTE format($index$
        CREATE INDEX IF NOT EXISTS mt_events_by_described_text ON conformity.mt_events
        USING gin (conformity.as_letters(conformity.description_of(data)) %s)
        WHERE type ~ '^(order_details_recorded|sample_registered|decision_rule_agreed|report_concluded)_v'$index$, trigrams);
    ANALYZE conformity.statements;
END
$$;

DO $$
BEGIN
    CALL conformity.index_searches();
EXCEPTION
    WHEN insufficient_privilege OR feature_not_supported OR undefined_file OR invalid_schema_name THEN NULL;
END
$$;
