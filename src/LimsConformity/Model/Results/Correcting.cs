using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>Decides what a <see cref="Correction"/> does to a result.</summary>
internal static class Correcting
{
    /// <summary>Returns the life as it was if the correction changes nothing.</summary>
    public static Outcome<ResultLife> Correct(Transitions transitions, ResultLife life, Correction correction)
    {
        if (life.Latest is not { } latest)
            return Refusal.NotFound("key", RecordingMessages.ResultNotFound(life.Key));

        if (life.IsCombined)
            return Refusal.Conflict("key", CombinedMessages.CombinedIsNotEntered);

        Outcome<ResultEntry> tidy = KeepingRevisedUncertainty(life, correction.ApplyTo(life.Entry)).Tidy();
        if (tidy.IsRefused)
            return tidy.Refusal;

        string reason = UserText.Tidy(correction.Reason)!;
        // Whoever names the very statement that was made void knows of it, and wants the result back.
        bool restores = life.State == ResultState.Void && correction.Supersedes == latest.Id;
        if (!restores && ConformityJson.Same(tidy.Value, life.Entry))
        {
            bool isRepeat =
                life.State == ResultState.Current
                || (life.Result.Version > latest.Version && Repeats(life.Result.Event));
            return isRepeat ? life : Refusal.Conflict("result", RecordingMessages.ResultIsWithdrawn);
        }

        if (correction.Supersedes is null && life.Entries.Any(earlier => Repeats(earlier.Event)))
            return Refusal.Conflict("supersedes", RecordingMessages.CorrectionWasReplaced(latest.Id));
        if (correction.Supersedes is { } seen && seen != latest.Id)
            return Refusal.Conflict("supersedes", RecordingMessages.ResultChangedMeanwhile(latest.Id));

        return transitions.Change(
            life,
            new()
            {
                Entry = tidy.Value,
                Reason = reason,
                First = Origin.Of(life.Result),
            },
            restores
        );

        bool Repeats(ResultEvent earlier)
        {
            if (earlier is not MeasurementResultCorrected made || made.Reason != reason)
                return false;
            ResultEntry again = correction.ApplyTo(made.Entry);
            return IsSame(again, made.Entry) || IsSame(WithUncertaintyOf(made.Entry, again), made.Entry);
        }
    }

    private static bool IsSame(ResultEntry given, ResultEntry stored) =>
        given.Tidy() is { IsRefused: false } tidy && ConformityJson.Same(tidy.Value, stored);

    /// <summary>
    /// A correction that names no uncertainty must not bring back the one that a manager found too small.
    /// </summary>
    private static ResultEntry KeepingRevisedUncertainty(ResultLife life, ResultEntry corrected) =>
        Revisions.Of(life).HasUncertainty ? WithUncertaintyOf(life.Entry, corrected) : corrected;

    /// <summary>
    /// An uncertainty carries over only from one measured number to another in the same unit, and typed ends never do.
    /// </summary>
    private static ResultEntry WithUncertaintyOf(ResultEntry earlier, ResultEntry corrected)
    {
        if (corrected.Result is not { HasUncertainty: false } given)
            return corrected;

        MeasurementResult kept = earlier.Result;
        bool isSameUnit =
            given.Unit is null
            || UserText.Tidy(given.Unit) == UserText.Tidy(kept.Unit ?? earlier.Requirement?.Unit ?? given.Unit);
        if (!isSameUnit || kept.Interval is not null || !Values.IsNumber(given.Value) || !Values.IsNumber(kept.Value))
            return corrected;

        return corrected with
        {
            Result = kept.WithPointOf(given) with
            {
                Value = given.Value,
                Unit = given.Unit ?? kept.Unit,
                K = given.K ?? kept.K,
                Range = given.Range ?? kept.Range,
            },
        };
    }
}
