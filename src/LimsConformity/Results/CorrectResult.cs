using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>
/// A new value for a recorded result. The result is replaced whole; every other field that is left out stays as it was.
/// </summary>
public sealed record Correction
{
    /// <summary>The key under which the result was recorded.</summary>
    public required string Key { get; init; }

    /// <summary>Why it is corrected (ISO/IEC 17025, 7.5.2).</summary>
    public required string Reason { get; init; }

    /// <summary>The value and its uncertainty.</summary>
    public required MeasurementResult Result { get; init; }

    /// <summary>Other limits.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>Another sample.</summary>
    public string? Sample { get; init; }

    /// <summary>Another parameter.</summary>
    public string? Parameter { get; init; }

    /// <summary>Another method.</summary>
    public string? Method { get; init; }

    /// <summary>Another time of sampling.</summary>
    public string? SampledAt { get; init; }

    /// <summary>Another time of measuring.</summary>
    public string? MeasuredAt { get; init; }

    /// <summary>
    /// The statement that the caller saw. If another has taken its place meanwhile, the correction is refused. Needed
    /// to make an earlier correction again.
    /// </summary>
    public Guid? Supersedes { get; init; }

    internal ResultEntry ApplyTo(ResultEntry entry) =>
        entry with
        {
            Result = Result,
            Requirement = Requirement ?? entry.Requirement,
            Sample = Sample ?? entry.Sample,
            Parameter = Parameter ?? entry.Parameter,
            Method = Method ?? entry.Method,
            SampledAt = SampledAt ?? entry.SampledAt,
            MeasuredAt = MeasuredAt ?? entry.MeasuredAt,
        };
}

/// <summary>
/// Corrects a result. Its statement is superseded by one under the order's current agreement, and stays readable.
/// </summary>
[MessageIdentity("lims-conformity.correct-result")]
public sealed record CorrectResult : ConformityCommand<StatementView>
{
    /// <summary>The order.</summary>
    public required Guid OrderId { get; init; }

    /// <summary>What changes, and why.</summary>
    public required Correction Correction { get; init; }

    private protected override void Check(InputCheck check)
    {
        check.RequiredText("key", Correction?.Key, ResultEntry.MaxKey);
        check.RequiredText("reason", Correction?.Reason, UserText.MaxProse);
    }

    private protected override Task<Outcome<StatementView>> HandleAsync(Store store, CancellationToken cancellation) =>
        store.WriteOrderAsync(
            OrderId,
            By,
            async (db, order, changes) =>
            {
                string key = UserText.Tidy(Correction.Key)!;
                var recorder = new Recorder(
                    order,
                    await StandingResult.LoadAsync(db, OrderId, [key]),
                    await store.Catalogue.LoadForAsync(db, order),
                    changes
                );
                return recorder.Latest(key) is { } latest
                    ? Correction
                        .ApplyTo(latest.Result.Event.Entry)
                        .Tidy()
                        .Then(entry => Decide(recorder, latest, entry))
                    : Refusal.NotFound("key", RecordingMessages.ResultNotFound(key));
            },
            cancellation
        );

    private Outcome<StatementView> Decide(Recorder recorder, StandingResult latest, ResultEntry entry)
    {
        bool changesNothing = ConformityJson.Same(entry, latest.Result.Event.Entry);
        if (changesNothing && latest.Stored.Status == StatementStatus.Withdrawn)
        {
            return Refusal.Conflict("result", RecordingMessages.ResultIsWithdrawn);
        }

        if (!changesNothing && Correction.Supersedes is null && recorder.Corrections(entry.Key).Any(Repeats))
        {
            return Refusal.Conflict(
                "supersedes",
                RecordingMessages.CorrectionWasReplaced(latest.Statement.StatementId)
            );
        }

        return !changesNothing && Correction.Supersedes is { } seen && seen != latest.Statement.StatementId
            ? Refusal.Conflict("supersedes", RecordingMessages.ResultChangedMeanwhile(latest.Statement.StatementId))
            : recorder.Record(entry, UserText.Tidy(Correction.Reason));
    }

    private bool Repeats(MeasurementResultCorrected earlier) =>
        earlier.Reason == UserText.Tidy(Correction.Reason)
        && Correction.ApplyTo(earlier.Entry).Tidy() is { IsRefused: false } again
        && ConformityJson.Same(again.Value, earlier.Entry);
}
