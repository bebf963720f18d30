namespace LimsConformity;

/// <summary>What stands at the places that one statement cites. Null where nothing does, or nothing readable.</summary>
internal readonly record struct Citations(ConformityEvent? Opening, ConformityEvent? Agreement, ConformityEvent? Result)
{
    public static Citations Of(Statement statement, Func<long, ConformityEvent?> eventAt) =>
        new(
            eventAt(1),
            statement.AgreementVersion is { } version ? eventAt(version) : null,
            eventAt(statement.ResultVersion)
        );
}

/// <summary>The events that a batch of statements cites, read afresh for one run and held in bounded memory.</summary>
internal sealed class CitedEvents(Db db)
{
    private const int Capacity = 1000;

    private readonly Dictionary<(Guid Stream, long Version), ConformityEvent?> known = [];

    public ConformityEvent? this[Guid stream, long version]
    {
        get => known.GetValueOrDefault((stream, version));
        set => known[(stream, version)] = value;
    }

    public Citations Of(Guid stream, Statement statement) => Citations.Of(statement, version => this[stream, version]);

    /// <summary>Call between batches.</summary>
    public void Trim()
    {
        if (known.Count > Capacity)
            known.Clear();
    }

    /// <summary>Reads, in one query, whatever the statements cite that is not at hand.</summary>
    public async Task FetchAsync(IEnumerable<(Guid Stream, Statement Statement)> statements)
    {
        (Guid Stream, long Version)[] wanted =
        [
            .. statements
                .SelectMany(made =>
                    ((long[])[1, made.Statement.AgreementVersion ?? 1, made.Statement.ResultVersion]).Select(version =>
                        (made.Stream, version)
                    )
                )
                .Where(place => !known.ContainsKey(place))
                .Distinct(),
        ];
        if (wanted is [])
            return;

        foreach (
            var (place, happened) in await db.ListAsync(
                """
                SELECT w.stream, w.version, e.type, e.data FROM unnest($1, $2) AS w (stream, version)
                CROSS JOIN LATERAL (SELECT type, data FROM conformity.mt_events WHERE stream_id = w.stream AND version = w.version LIMIT 1) e
                """,
                row => ((row.GetGuid(0), row.GetInt64(1)), EventTypes.TryRead(row.GetString(2), row.Utf8(3))),
                wanted.Select(place => place.Stream).ToArray(),
                wanted.Select(place => place.Version).ToArray()
            )
        )
        {
            known[place] = happened;
        }
    }

    /// <summary>The order as a statement cites it, with the agreement that it was decided under.</summary>
    public Order OrderBehind(Statement statement) =>
        new(
            statement.OrderId,
            this[statement.OrderId, 1] as OrderOpened ?? throw StoreFaultException.Unreadable(),
            statement.AgreementVersion is { } version
                ? new(
                    version,
                    this[statement.OrderId, version] as DecisionRuleAgreed ?? throw StoreFaultException.Unreadable()
                )
                : null
        );
}
