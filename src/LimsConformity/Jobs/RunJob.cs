using Wolverine.Attributes;

namespace LimsConformity.Jobs;

/// <summary>Does a job's work. If its node dies, Wolverine hands the message to another, which starts afresh.</summary>
[MessageIdentity("lims-conformity.run-job")]
internal sealed record RunJob : ConformityCommand<JobState>
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public required JobKind Kind { get; init; }

    public StatementFilter? Filter { get; init; }

    public WhatIf? WhatIf { get; init; }

    public string? Checkpoint { get; init; }

    public IReadOnlyList<string>? Keys { get; init; }
}
