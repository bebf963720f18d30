using LimsConformity.Model;

namespace LimsConformity;

/// <summary>One result as a laboratory records it.</summary>
public sealed record ResultEntry
{
    /// <summary>Room for a key that is made of a sample and a parameter.</summary>
    internal const int MaxKey = 700;

    /// <summary>The caller's own identifier for the result within its order.</summary>
    public required string Key { get; init; }

    /// <summary>The sample or item.</summary>
    public required string Sample { get; init; }

    /// <summary>What was measured.</summary>
    public required string Parameter { get; init; }

    /// <summary>The method.</summary>
    public string? Method { get; init; }

    /// <summary>
    /// When the sample was taken, as an ISO 8601 date or time. It selects the version of a specification.
    /// </summary>
    public string? SampledAt { get; init; }

    /// <summary>When it was measured, as an ISO 8601 date or time. The default is when it is recorded.</summary>
    public string? MeasuredAt { get; init; }

    /// <summary>The limits. They win over those of the agreed specification.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>The value and its uncertainty.</summary>
    public required MeasurementResult Result { get; init; }

    /// <summary>
    /// False for a result outside the laboratory's accreditation. It wins over the specification's row; the default is
    /// true.
    /// </summary>
    public bool? Accredited { get; init; }

    /// <summary>The external laboratory that gave the result.</summary>
    public string? Provider { get; init; }

    internal bool HasNamesOf(ResultEntry other) => Sample == other.Sample && Parameter == other.Parameter;

    /// <summary>The entry in the form in which it is stored and compared. Its numbers are checked when it is decided.
    /// </summary>
    internal Outcome<ResultEntry> Tidy()
    {
        var check = new InputCheck();
        check.RequiredText("key", Key, MaxKey);
        check.RequiredText("sample", Sample, UserText.MaxName);
        check.RequiredText("parameter", Parameter, UserText.MaxName);
        check.Text("method", Method, UserText.MaxName);
        check.Text("provider", Provider, UserText.MaxName);
        Moment.Check(check, "sampledAt", SampledAt);
        Moment.Check(check, "measuredAt", MeasuredAt);
        if (Result is null)
            check.Missing("result");
        if (check.Failed)
            return check.Refusal;

        ResultEntry tidy = this with
        {
            Key = UserText.Tidy(Key)!,
            Sample = UserText.Tidy(Sample)!,
            Parameter = UserText.Tidy(Parameter)!,
            Method = UserText.Tidy(Method),
            Provider = UserText.Tidy(Provider),
            SampledAt = UserText.Tidy(SampledAt),
            MeasuredAt = UserText.Tidy(MeasuredAt),
        };
        return tidy == this ? this : tidy;
    }
}
