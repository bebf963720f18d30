namespace LimsConformity;

/// <summary>A result as it was read from a row of a table.</summary>
internal sealed record ImportedRow(int Row, IReadOnlyList<string> Cells, ResultEntry Entry);

/// <summary>A row that names a parameter whose result is still to come.</summary>
internal sealed record PendingRow(int Row, IReadOnlyList<string> Cells, string Key, string Sample, string Parameter);

/// <summary>What a table's columns say of one sample.</summary>
internal sealed record ImportedSample(string Name, SampleDetails Details);

/// <summary>
/// Records a table's results, and with them the order and its agreement if those are given. All of it is stored, or
/// none.
/// </summary>
internal sealed record ImportTable : ConformityCommand<IReadOnlyList<StatementView>>
{
    public required Guid OrderId { get; init; }

    public OpenOrder? Opening { get; init; }

    public OrderAgreement? Agreement { get; init; }

    public required TableImported File { get; init; }

    public required IReadOnlyList<ImportedRow> Rows { get; init; }

    public IReadOnlyList<PendingRow> Pending { get; init; } = [];

    public IReadOnlyList<ImportedSample> Samples { get; init; } = [];

    /// <summary>What the table's columns say of the order.</summary>
    public OrderDetails? Details { get; init; }

    /// <summary>
    /// Whether the keys stand in a column, rather than being made of each row's sample and parameter.
    /// </summary>
    public bool HasKeyColumn { get; init; }

    /// <summary>With it, a row whose key is stored with other content is a correction.</summary>
    public string? CorrectionReason { get; init; }

    /// <summary>Gives the answers without storing them.</summary>
    public bool IsPreview { get; init; }

    /// <summary>Sees the answers while the order is locked, and can still refuse them.</summary>
    public Func<IReadOnlyList<StatementView>, Refusal?>? Review { get; init; }

    public IProgress<WorkDone>? Progress { get; init; }

    private protected override void Check(InputCheck check)
    {
        Opening?.CheckNames(check);
        Agreement?.Check(check);
        check.RequiredText("fileName", File.FileName, UserText.MaxName);
        if (CorrectionReason is not null)
            check.RequiredText("correct", CorrectionReason, UserText.MaxProse);
    }

    private protected override Task<Outcome<IReadOnlyList<StatementView>>> HandleAsync(
        Store store,
        CancellationToken cancellation
    ) =>
        Recorder
            .Tidy(Rows.Select(row => row.Entry))
            .ThenAsync(entries =>
                store.WriteAsync(
                    OrderId,
                    By,
                    async (db, real) =>
                    {
                        Changes changes = IsPreview ? new(real.Stream, real.StoredVersion, real.By, real.At) : real;
                        Order? stored = await Order.LoadAsync(store, db, OrderId);
                        Catalogue catalogue = await store.Catalogue.LoadAsync(db);
                        List<StandingResult> known = stored is null
                            ? []
                            : await StandingResult.LoadAsync(db, OrderId, entries.Select(entry => entry.Key));
                        List<StandingResult> waiting =
                            stored is null || Agreement is null
                                ? []
                                : await StandingResult.LoadWaitingAsync(db, stored);
                        List<DecisionRuleAgreed> earlier = await AgreeDecisionRule.LoadEarlierAsync(
                            db,
                            OrderId,
                            Agreement
                        );

                        Outcome<Order> opened = Opening?.Decide(stored, changes)
                            ?? (stored is null ? Order.NotFound : stored);
                        return opened
                            .Then(order =>
                                Agree(
                                    order,
                                    new Recorder(order, known, catalogue, changes),
                                    entries,
                                    earlier,
                                    catalogue,
                                    store.Zone,
                                    changes
                                )
                            )
                            .Then(order =>
                                Record(
                                    new Recorder(
                                        order,
                                        [.. known, .. AgreeDecisionRule.Release(order, waiting, catalogue, changes)],
                                        catalogue,
                                        changes
                                    ),
                                    entries,
                                    changes
                                )
                            );
                    },
                    cancellation,
                    Progress
                )
            );

    private Outcome<Order> Agree(
        Order order,
        Recorder recorder,
        ResultEntry[] entries,
        List<DecisionRuleAgreed> earlier,
        Catalogue catalogue,
        TimeZoneInfo zone,
        Changes changes
    ) =>
        Agreement is null
            ? order
            : AgreeDecisionRule
                .Read(Agreement, order, catalogue, zone)
                .Then(proposed =>
                {
                    // An import that is run again after the order has moved on to another rule is a repeat, not a new
                    // agreement.
                    Agreement terms = proposed.Rule.ToTerms();
                    bool isRepeat =
                        CorrectionReason is null
                        && entries.All(entry => recorder.FindRepeat(entry)?.Statement.Agreement == terms);
                    Outcome<Order> agreed = AgreeDecisionRule.Decide(order, proposed, earlier, changes);
                    return agreed.IsRefused && isRepeat && order.Agreed!.Event.Rule.ToTerms() != terms ? order : agreed;
                });

    private Outcome<IReadOnlyList<StatementView>> Record(Recorder recorder, ResultEntry[] entries, Changes changes)
    {
        long? import = null;
        string? reason = UserText.Tidy(CorrectionReason);
        return Rows.Zip(entries)
            .Each(row =>
                recorder.Record(row.Second, reason, () =>
                    new(import ??= changes.Append(File).Version, row.First.Row, row.First.Cells)
                )
            )
            .Then<IReadOnlyList<StatementView>>(answers => Review?.Invoke(answers) is { } refusal ? refusal : answers);
    }
}
