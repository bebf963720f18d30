-- A sum or a sampling plan finds its results by their names, and a changed result finds whatever rests on it.

-- A result's stream with its sample and parameter, loosely: in lower case, and with only the printable ASCII characters
-- that remain when diacritics are taken off. Names that the product takes for the same are always the same here, in any
-- locale; the few others that meet are told apart after they are read.
CREATE FUNCTION conformity.subject_of(stream uuid, sample text, parameter text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN stream::text || regexp_replace(
        lower(translate(normalize('/' || sample || '/' || parameter, NFKD), U&'\0141\0142', 'll') COLLATE "C"), '[^!-~]+', '', 'g');

CREATE INDEX mt_events_by_subject ON conformity.mt_events
    ((conformity.subject_of(stream_id, data -> 'entry' ->> 'sample', data -> 'entry' ->> 'parameter') COLLATE "C"))
    WHERE data ? 'entry';

-- The ids of the statements that a sum or a plan cites.
CREATE FUNCTION conformity.components_of(data jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN jsonb_path_query_array(data, '$.statement.combination.components[*].statementId');

CREATE INDEX mt_events_by_component ON conformity.mt_events USING gin (conformity.components_of(data)) WITH (fastupdate = off)
    WHERE data -> 'statement' ? 'combination';

-- Set for a sum or a plan and for its results, so that a reissue takes all of one sample's in one transaction.
ALTER TABLE conformity.preview_items ADD COLUMN sample text;

CREATE INDEX preview_items_by_sample ON conformity.preview_items (preview_id, order_id, sample) WHERE sample IS NOT NULL;
