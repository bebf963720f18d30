namespace LimsConformity.Model;

/// <summary>
/// What a what-if would do to one order's sums and plans, once its proposals for their results are known.
/// </summary>
/// <param name="Items">Each sum or plan that was selected, or that would follow its results.</param>
/// <param name="After">The order as it would then be.</param>
internal sealed record CombinedPreview(IReadOnlyList<CombinedPreview.Item> Items, OrderHistory After)
{
    /// <param name="history">The order as it is.</param>
    /// <param name="proposed">
    /// The proposals for its results, each under the id of the statement that it would replace.
    /// </param>
    /// <param name="selected">The keys of the sums and plans that the what-if selects.</param>
    /// <param name="whatIf">The change.</param>
    /// <param name="catalogue">The published specifications.</param>
    public static CombinedPreview Of(
        OrderHistory history,
        IReadOnlyList<Statement> proposed,
        IReadOnlySet<string> selected,
        WhatIf whatIf,
        Catalogue catalogue
    )
    {
        Lives lives = OrderHistory.Of(history.Order.Id, history.Events, proposed)!.Lives;
        var changes = new Changes(history.Order.Id, history.Version, new Person("-"), DateTimeOffset.MaxValue);
        var transitions = new Transitions(history.Order, catalogue, changes);
        var subjects = new Subjects(
            transitions,
            lives,
            selected,
            supposed: proposed.Select(statement => statement.Key)
        );
        var combining = new Combining(
            transitions,
            lives,
            subjects,
            new(whatIf, Guid.Empty, Reason: "", history.Agreements)
        );

        List<Item> items = [];
        foreach (var (subject, isTouched) in subjects.Find())
        {
            Outcome<Draft>? own = selected.Contains(subject.Key) ? combining.Drafting.Try(subject) : null;
            Draft draft = own is { IsRefused: false } ? own.Value : combining.Drafting.Follow(subject);
            Statement? old = draft.Life.Standing.FirstOrDefault()?.Statement;
            bool isAffected = own is { IsRefused: false }
                ? combining.Affects(draft)
                : isTouched && combining.IsChange(draft);
            if (own is { IsRefused: true } && !isAffected)
                items.Add(new(old, own.Refusal, IsAffected: false));
            else if (old is not null && (own is not null || isAffected))
                items.Add(new(old, draft.Shown, isAffected));
            else if (isAffected && draft.Due is { } due)
                items.Add(new(Old: null, due, IsAffected: true));

            if (isAffected)
                combining.Apply(draft);
        }

        return new(items, OrderHistory.Of(history.Order.Id, [.. history.Events, .. changes.Cited], proposed)!);
    }

    /// <summary><paramref name="Old"/> is null for a sum or a plan that has no statement yet.</summary>
    public sealed record Item(Statement? Old, Outcome<Proposal> Proposal, bool IsAffected);
}
