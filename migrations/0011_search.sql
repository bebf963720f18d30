-- The few events that hold what a report prints beside its results: details, agreements and authorisers. A search that
-- finds no statement by its own names reads these.
CREATE INDEX mt_events_by_description ON conformity.mt_events (stream_id)
    WHERE type ~ '^(order_details_recorded|sample_registered|decision_rule_agreed|report_concluded)_v';
