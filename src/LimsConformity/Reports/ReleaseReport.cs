using LimsConformity.Model;

namespace LimsConformity.Reports;

/// <summary>
/// Makes an order's report final: numbers it, and stores its files with their hashes. While nothing has changed, it
/// returns the last release.
/// </summary>
internal sealed record ReleaseReport : ConformityCommand<ReportView>
{
    public required Guid OrderId { get; init; }

    public Language? Language { get; init; }

    public IReadOnlyList<Finding> Acknowledged { get; init; } = [];

    /// <summary>The <see cref="ReportContent.Version"/> of the draft that the releaser read.</summary>
    public long? SeenVersion { get; init; }

    /// <summary>Why an amendment is made, beside the reasons that its changes carry.</summary>
    public string? Reason { get; init; }

    /// <summary>The releaser's name as the report is to print it. The default is <c>By</c>.</summary>
    public string? AuthoriserName { get; init; }

    /// <summary>The releaser's function in the laboratory.</summary>
    public string? AuthoriserFunction { get; init; }

    /// <summary>The module knows no file format.</summary>
    public required Func<ReportContent, ReportFormat, byte[]> Render { get; init; }

    private protected override void Check(InputCheck check)
    {
        check.Text("reason", Reason, UserText.MaxProse);
        check.Text("authoriserName", AuthoriserName, UserText.MaxName);
        check.Text("authoriserFunction", AuthoriserFunction, UserText.MaxName);
    }
}
