namespace LimsConformity.Model;

/// <summary>
/// The findings that follow from a result's past rather than from its figures. Each stays on the result's later
/// statements while its cause does, so that a harmless correction cannot wash it away before a release.
/// </summary>
internal static class LifeFindings
{
    public static Finding[] Of(Basis basis, SpecificationUse? use)
    {
        ResultLife life = basis.Life;
        Revisions revisions = Revisions.Of(life);
        List<Finding> findings = [];

        if (IsAgreedAfterMeasuring(basis))
            findings.Add(Finding.RuleAgreedAfterResult);
        else
            Mark(Finding.RuleAgreedAfterResult, IsAgreedAfterVerdict(basis), Erratum.LateAgreementUnmarked);
        Mark(Finding.RevisionOverridden, revisions.WasOverridden, Erratum.OverriddenRevisionUnmarked);
        Mark(Finding.ReplacesWithdrawn, WasWithdrawn(life), Erratum.ReturnFromWithdrawalUnmarked);
        Mark(Finding.LimitRevised, revisions.HasLimit, Erratum.RevisedLimitUnmarked);
        Mark(
            Finding.SpecificationNotInForce,
            VersionChoice.IsOutOfForce(basis, use),
            Erratum.VersionNotInForceUnmarked
        );
        return [.. findings];

        void Mark(Finding finding, bool holds, Erratum unless)
        {
            if ((holds || basis.Claimed.Contains(finding)) && !basis.Engine.Has(unless))
                findings.Add(finding);
        }
    }

    private static bool WasWithdrawn(ResultLife life) =>
        life.Statements.Any(stored =>
            stored is { Status: StatementStatus.Withdrawn or StatementStatus.Void, HasLapsed: false }
        );

    /// <summary>The order of recording is the one thing that no claimed date can change.</summary>
    private static bool IsAgreedAfterVerdict(Basis basis) =>
        basis.Life.Statements.FirstOrDefault(stored => stored.Statement.Decision.Verdict is not null)?.Version
        < basis.Order.Agreed?.Version;

    /// <summary>
    /// Where a date without a time leaves it open, the order of recording decides, unless the laboratory gave both
    /// dates itself.
    /// </summary>
    private static bool IsAgreedAfterMeasuring(Basis basis)
    {
        if (basis.Order.Agreed is not { Event: var agreed } cited)
            return false;

        Origin first = Origin.Of(basis.Result);
        string? measured = basis.Life.Entry.MeasuredAt;
        bool isRecordedLater = cited.Version > first.Version;
        if (agreed.AgreedOn is null && measured is null)
            return isRecordedLater;

        TimeZoneInfo zone = agreed.Zone;
        Moment agreedOn = Moment.Parse(agreed.AgreedOn, zone) ?? Moment.Of(agreed.At, zone);
        Moment measuredAt = Moment.Parse(measured, zone) ?? Moment.Of(first.At, zone);
        bool hasBothDates = agreed.AgreedOn is not null && measured is not null;
        return agreedOn.IsAfter(measuredAt) ?? (isRecordedLater && !hasBothDates);
    }
}
