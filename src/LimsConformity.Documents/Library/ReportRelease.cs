namespace LimsConformity.Documents;

/// <summary>A manager's decision to make an order's report final.</summary>
public sealed record ReportRelease
{
    /// <summary>The authenticated caller, as the events will name them. Never take it from a request's body.</summary>
    public required string By { get; init; }

    /// <summary>The caller's stable identifier, as in <see cref="ConformityCommand{TAnswer}.ById"/>.</summary>
    public string? ById { get; init; }

    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>The report's language. The default is the agreement's.</summary>
    public Language? Language { get; init; }

    /// <summary>
    /// The findings that the manager has seen. It must hold each of <see cref="ReportState.Findings"/>.
    /// </summary>
    public IReadOnlyList<Finding> Acknowledged
    {
        get;
        init => field = Lists.Copy(value);
    } = [];

    /// <summary>
    /// The version of the draft that the manager read. If the order has changed since, nothing is released.
    /// </summary>
    public long? SeenVersion { get; init; }

    /// <summary>Why an amendment is made, beside the reasons that its changes carry.</summary>
    public string? Reason { get; init; }

    /// <summary>The manager's name as the report is to print it. The default is <see cref="By"/>.</summary>
    public string? AuthoriserName { get; init; }

    /// <summary>The manager's function in the laboratory, which the report prints under the name.</summary>
    public string? AuthoriserFunction { get; init; }

    internal ReleaseReport ToCommand() =>
        new()
        {
            By = By,
            ById = ById,
            OrderId = OrderId,
            Language = Language,
            Acknowledged = Acknowledged ?? [],
            SeenVersion = SeenVersion,
            Reason = Reason,
            AuthoriserName = AuthoriserName,
            AuthoriserFunction = AuthoriserFunction,
            Render = ReportFiles.Render,
        };
}
