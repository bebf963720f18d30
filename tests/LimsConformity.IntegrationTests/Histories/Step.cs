namespace LimsConformity.IntegrationTests;

/// <summary>A result as a person gives it. A row without a value is one that is still to come.</summary>
internal sealed record Row(string Sample, string Parameter, string? Value, decimal? U, string Method)
{
    public string Key => $"{Sample}/{Parameter}";
}

/// <summary>One thing that someone does to an order.</summary>
internal abstract record Step
{
    public sealed record Record(Row Row) : Step;

    public sealed record Correct(Row Row) : Step;

    public sealed record Import(Row[] Rows, bool Corrects) : Step
    {
        public override string ToString() => $"Import {{ Corrects = {Corrects}, {string.Join<Row>(", ", Rows)} }}";
    }

    public sealed record Withdraw(string Key, bool EnteredInError) : Step;

    public sealed record Agree(bool HasGuardBand) : Step;

    public sealed record Publish(decimal Limit, bool IsInForce) : Step;

    /// <summary>It changes one thing for every current result of a parameter.</summary>
    public sealed record Reissue(
        string Parameter,
        decimal? Factor = null,
        decimal? Upper = null,
        int? Version = null,
        bool CurrentAgreement = false
    ) : Step;

    public sealed record OrderParameter(string Sample, string Parameter) : Step;

    public sealed record Exclude(string Sample, string Parameter) : Step;
}
