-- The public page finds a report by the hash of the code in its QR code. Only the event that concludes a report has that member.
CREATE INDEX mt_events_by_public_code ON conformity.mt_events ((data ->> 'codeHash')) WHERE data ? 'codeHash';
