-- A release finds the next number of its series, and the numbers that are taken, among the events themselves.
-- Only the conclusions of a report have the members "designation" and "authoriser".
CREATE UNIQUE INDEX mt_events_by_designation ON conformity.mt_events ((lower(data #>> '{designation,text}') COLLATE "C"))
    WHERE data ? 'designation';

CREATE INDEX mt_events_by_series ON conformity.mt_events
    ((lower(data #>> '{designation,series}') COLLATE "C"), ((data #>> '{designation,counter}')::bigint))
    WHERE data ? 'designation';

-- The release page offers the name and function that the same person gave last.
CREATE INDEX mt_events_by_authoriser ON conformity.mt_events (((data ->> 'by') COLLATE "C"), seq_id) WHERE data ? 'authoriser';
