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
