using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Recording;

/// <summary>What came of the agreement that a table was sent with, if it was sent with one.</summary>
/// <param name="Transitions">The order, under the agreement that governs the rows.</param>
/// <param name="Redecided">The results that were waiting for the order's first rule.</param>
internal sealed record ImportAgreement(Transitions Transitions, Lives Redecided)
{
    /// <summary>Why it was not recorded.</summary>
    private Refusal? Objection { get; init; }

    /// <summary>Its terms, if they are not the order's, so that the import may be an earlier one that is run again.</summary>
    private Agreement? EarlierTerms { get; init; }

    public static async Task<ImportAgreement> MakeAsync(Db db, ImportTable command, Transitions at, TimeZoneInfo zone)
    {
        if (command.Agreement is not { } asked)
            return new(at, new());

        AgreementState state = await db.LoadAgreementStateAsync(at.Order, at.Changes);
        Outcome<Order> agreed = Agreeing.Agree(asked, state, at, zone);
        if (!agreed.IsRefused)
            return new(at with { Order = agreed.Value }, state.Waiting);

        Outcome<DecisionRuleAgreed> proposed = Agreeing.Propose(asked, at.Order, at.Catalogue, zone);
        Agreement? terms = proposed.IsRefused ? null : proposed.Value.Rule.ToTerms();
        bool mayBeRunAgain = command.CorrectionReason is null && terms != at.Order.Agreed?.Event.Rule.ToTerms();
        return new(at, new()) { Objection = agreed.Refusal, EarlierTerms = mayBeRunAgain ? terms : null };
    }

    /// <summary>
    /// Null if these rows may go on. An import that is run again after the order has moved on to another rule is a
    /// repeat, not a new agreement.
    /// </summary>
    public Refusal? Against(ResultEntry[] entries, Lives lives)
    {
        bool isRunAgain =
            EarlierTerms is not null
            && entries is not []
            && entries.All(entry =>
                Submissions.FindRepeat(lives[entry.Key], entry)?.Statement.Agreement == EarlierTerms
            );
        return isRunAgain ? null : Objection;
    }
}
