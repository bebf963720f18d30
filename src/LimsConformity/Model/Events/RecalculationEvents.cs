namespace LimsConformity.Model;

internal sealed record RecalculationOrdered : ConformityEvent
{
    public required WhatIf WhatIf { get; init; }

    public required string Reason { get; init; }

    public required long Affected { get; init; }

    public required long Changed { get; init; }
}

internal sealed record RecalculationFinished : ConformityEvent
{
    public required long Reissued { get; init; }

    public required IReadOnlyList<SkippedStatement> Skipped { get; init; }
}
