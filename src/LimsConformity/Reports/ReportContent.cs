using LimsConformity.Model;
using LimsConformity.Publishing;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>What makes a report final.</summary>
/// <param name="Number">Its number.</param>
/// <param name="By">Who released it.</param>
/// <param name="At">When.</param>
/// <param name="Reason">Their own reason for an amendment, if they gave one.</param>
internal sealed record Authorisation(long Number, string By, DateTimeOffset At, string? Reason = null)
{
    /// <summary>Its number under the laboratory's pattern, if there is one.</summary>
    public Designation? Designation { get; init; }

    public Authoriser Authoriser { get; init; } = new();

    public string PrintedNumber => Designation?.Text ?? $"{Number}";

    /// <summary>The authoriser's name, or else their account, with their function.</summary>
    public string Signatory =>
        Authoriser.Function is { } function ? $"{Authoriser.Name ?? By}, {function}" : Authoriser.Name ?? By;
}

/// <summary>Everything that a report shows, in any format. It is made from events alone.</summary>
internal sealed record ReportContent
{
    private ReportContent(
        OrderHistory history,
        Language language,
        Catalogue catalogue,
        LaboratoryState laboratory,
        Store store
    )
    {
        (History, Language) = (history, language);
        (Laboratory, Letterhead, Logo) = (laboratory.Details, laboratory.Details.ToLetterhead(), laboratory.Logo);
        Reports = new(history);
        Replaces = Reports.ToReplace(Letterhead);
        Amendment = Replaces is [.., var last] ? Reports.ChangesSince(last) : null;
        Samples =
        [
            .. ReportSample
                .AllOf(history, Amendment)
                .Select(sample =>
                    sample.CheckedAgainst(catalogue, store.Zone) with
                    {
                        Unassessed = UnassessedSum.AllOf(sample.Sample, history.Order, catalogue),
                    }
                ),
        ];
        Lines =
        [
            .. Samples
                .SelectMany(sample => sample.Lines)
                .OrderBy(line => history.Lives[line.Entry.Key].Entries[0].Version),
        ];
        Kind = history.Order.Details.Kind ?? (LooksLikeCalibration() ? OrderKind.Calibration : OrderKind.Test);
    }

    public OrderHistory History { get; }

    public OrderView Order => OrderView.Of(History.Order);

    /// <summary>The version of the order's last event.</summary>
    public long Version => History.Version;

    public Language Language { get; init; }

    /// <summary>Whether it is a test report or a calibration certificate.</summary>
    public OrderKind Kind { get; }

    public LaboratoryDetails Laboratory { get; }

    public Logo? Logo { get; }

    public Letterhead Letterhead { get; }

    public required TimeZoneInfo Zone { get; init; }

    public required DateTimeOffset MadeAt { get; init; }

    public IReadOnlyList<ReportSample> Samples { get; }

    /// <summary>In the order in which the results were first recorded.</summary>
    public IReadOnlyList<ReportLine> Lines { get; }

    /// <summary>The reports that were released for the order.</summary>
    public ReportStanding Reports { get; }

    /// <summary>Those that this one replaces, oldest first.</summary>
    public IReadOnlyList<Release> Replaces { get; }

    /// <summary>How the order differs from the last of those; null if this is no amendment.</summary>
    public Amendment? Amendment { get; }

    /// <summary>Null in a draft.</summary>
    public Authorisation? Release { get; init; }

    /// <summary>Null in a draft, and while the public page is off.</summary>
    public PublicLink? Link { get; init; }

    /// <summary>Set only for the PDF of a release.</summary>
    public ReportProof? Proof { get; init; }

    /// <summary>Of the reports that it replaces, the last in its language, or else the last.</summary>
    public Release? Previous =>
        Replaces.LastOrDefault(earlier => earlier.Report.Language == Language)
        ?? (Replaces is [.., var last] ? last : null);

    public IEnumerable<DetailChange> LetterheadChanges =>
        Replaces is [.., var last] ? ReportStanding.LetterheadChanges(last, Letterhead) : [];

    /// <summary>The report in this language that still shows the order as it is.</summary>
    public Release? Standing => Reports.Standing(Language);

    /// <summary>
    /// That report, unless the laboratory's heading has changed since: then a release would say something new.
    /// </summary>
    public Release? UpToDate => Standing is { } standing && !Replaces.Contains(standing) ? standing : null;

    /// <summary>A report may have only what is still open, and an amendment only what was removed.</summary>
    public bool IsEmpty => Samples.All(sample => sample.Sample.Items is []) && Amendment is null;

    /// <summary>What the releaser must acknowledge, each with the number of statements or items that have it.</summary>
    public IReadOnlyDictionary<Finding, int> Findings
    {
        get
        {
            IEnumerable<Finding> ofLines = Lines.SelectMany(line => line.Findings);
            IEnumerable<Finding> ofExclusions = Samples
                .SelectMany(sample => sample.Conclusion.Excluded)
                .Select(_ => Finding.ItemExcluded);
            return new SortedDictionary<Finding, int>(
                ofLines.Concat(ofExclusions).CountBy(finding => finding).ToDictionary()
            );
        }
    }

    /// <summary>Without a <paramref name="laboratory"/>, it is the one of the settings.</summary>
    public static ReportContent Of(
        OrderHistory history,
        Language? language,
        Catalogue catalogue,
        Store store,
        DateTimeOffset at,
        LaboratoryState? laboratory = null
    ) =>
        new(
            history,
            language ?? history.Order.Language,
            catalogue,
            laboratory ?? new LaboratoryReader(store).FromSettings,
            store
        )
        {
            Zone = store.Zone,
            MadeAt = at,
        };

    public static async Task<Outcome<ReportContent>> LoadAsync(
        Store store,
        Guid orderId,
        Language? language,
        CancellationToken cancellation
    )
    {
        await using Db db = await store.SnapshotAsync(cancellation);
        if (await db.LoadHistoryAsync(orderId) is not { } history)
            return Model.Order.NotFound;
        return Of(
            history,
            language,
            await store.Catalogue.LoadAsync(db),
            store,
            await db.ScalarAsync<DateTimeOffset>("SELECT now()"),
            await new LaboratoryReader(store).LoadAsync(db)
        );
    }

    public Guid[] IdsOf(bool withdrawn) =>
        [.. Lines.Where(line => line.IsWithdrawn == withdrawn).Select(line => line.View.StatementId)];

    /// <summary>For an order that does not say which kind of work it is.</summary>
    private bool LooksLikeCalibration() =>
        Lines.Any(line => line.View.Policy == "calibration-lab" || line.View.ReferenceValue is not null)
        || Samples.Any(sample => sample.Details?.Traceability is not null);
}
