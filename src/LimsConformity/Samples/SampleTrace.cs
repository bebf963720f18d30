using LimsConformity.Model;

namespace LimsConformity;

/// <summary>What produced a sample's conclusion.</summary>
public sealed record SampleTrace
{
    private readonly Unseen<IReadOnlyList<Statement>?> statements;

    /// <summary>The conclusion.</summary>
    public required SampleConclusion Conclusion { get; init; }

    /// <summary>What was ordered for the sample, and its details; null if only its results name it.</summary>
    public SampleView? Registration { get; init; }

    /// <summary>Each thing in its scope, with its verdict or the cause for which it is open.</summary>
    public required IReadOnlyList<ScopeItem> Items
    {
        get;
        init => field = Lists.Copy(value);
    }

    /// <summary>The sums that have results for some of their terms, no statement, and no item.</summary>
    public IReadOnlyList<UnassessedSum> Unassessed
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>The version of the order's last event that it takes in.</summary>
    public required long Version { get; init; }

    /// <summary>The statements that stand.</summary>
    internal IReadOnlyList<Statement> Statements
    {
        get => statements.Value ?? [];
        private init => statements = new(value);
    }

    internal static SampleTrace Of(Sample sample, OrderHistory history, Catalogue catalogue)
    {
        return new()
        {
            Conclusion = sample.Conclusion,
            Registration = sample.Registered is { } registered ? SampleView.Of(registered) : null,
            Items = [.. sample.Items.Select(WithNearestNames)],
            Unassessed = UnassessedSum.AllOf(sample, history.Order, catalogue),
            Version = history.Version,
            Statements = [.. sample.Results.SelectMany(life => life.Standing).Select(stored => stored.Statement)],
        };

        ScopeItem WithNearestNames(ScopeItem item) =>
            item.Open == OpenCause.Unmatched
            && Settling.VersionFor(history.Lives[item.Key!], history.Order, catalogue) is { } specification
                ? item with
                {
                    NearestNames = NearestNames.In(specification, item.Parameter),
                }
                : item;
    }
}
