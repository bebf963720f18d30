using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>
/// Brings every sum and sampling plan that a command's results bear on up to date, among that command's own changes.
/// Each writer runs it last, so no commit leaves a statement that rests on a result which has changed.
/// </summary>
internal sealed class Combining(Transitions transitions, Lives lives, Subjects subjects, Reissuing? reissuing = null)
{
    public const int MaxComponents = 500;

    private readonly HashSet<string> settled = [];

    public Drafting Drafting => field ??= new(transitions, lives, subjects, reissuing);

    /// <summary>For a command that has all of the order's lives at hand.</summary>
    public static Outcome<Combined> InMemory(Transitions transitions, Lives lives, IEnumerable<string>? asked = null) =>
        new Combining(transitions, lives, new(transitions, lives, asked ?? [])).Run();

    public Outcome<Combined> Run()
    {
        List<StoredStatement> standing = [];
        List<UnassessedSum> unassessed = [];
        foreach (var (subject, isTouched) in subjects.Find())
        {
            if (lives[subject.Key] is { IsCombined: false, State: not ResultState.Unknown })
                return Refusal.Conflict("key", CombinedMessages.KeyIsCombined(subject.Key));

            if (isTouched && !settled.Contains(subject.Key))
            {
                Draft draft = Drafting.Follow(subject);
                if (IsOverfull(draft))
                    return Refusal.Invalid(
                        "sample",
                        CombinedMessages.TooManyComponents(subject.Sample, subject.Parameter, MaxComponents)
                    );
                if (IsChange(draft))
                    Apply(draft);
                if (draft is { Due: null, Worked.Statement.Combination.Missing: { } missing })
                    unassessed.Add(new(subject.Sample, subject.Parameter, missing));
            }

            standing.AddRange(lives[subject.Key].Standing);
        }

        return new Combined(standing, unassessed);
    }

    /// <summary>Whether the results have changed in a way that the statement on record does not show.</summary>
    public bool IsChange(Draft draft)
    {
        ResultLife life = draft.Life;

        // A new agreement or version reaches it only with a change in the results that it rests on.
        if (life.State == ResultState.Current && draft.Worked is { Statement: var worked })
            return KeysOf(worked).Any(subjects.Changed.Contains)
                || !KeysOf(worked).SequenceEqual(KeysOf(life.Latest!.Statement));
        if (draft.Due?.Statement is not { } due)
            return life.State == ResultState.Current || (life.State == ResultState.Withdrawn && !draft.MayComeBack);

        // What a manager withdrew comes back only with other figures.
        return life.Latest is not { Status: StatementStatus.Withdrawn, HasLapsed: false, Statement: var withdrawn }
            || !FiguresOf(withdrawn).SequenceEqual(FiguresOf(due))
            || !Revisions.SameLimits(withdrawn.Requirement, due.Requirement);

        static IEnumerable<string> KeysOf(Statement statement) =>
            statement.Combination!.Components.Select(component => component.Key);

        static IEnumerable<string?> FiguresOf(Statement statement) =>
            statement.Combination!.Components.Select(component =>
                Values.Plain(component.Contribution ?? component.Value)
            );
    }

    public void Apply(Draft draft)
    {
        ResultLife life = draft.Life;
        settled.Add(life.Key);
        string? reason = reissuing?.Reason ?? GivenReason(draft);
        if (draft.Due is not { } due)
        {
            // A limit that lets a partial sum off must hold for the whole one too.
            if (draft.Worked?.Revision is { } revision)
                life = transitions.Append(
                    life,
                    revision with
                    {
                        Reason = reissuing!.Reason,
                        Recalculation = reissuing.Id,
                    }
                );

            string cause = (
                draft.MayComeBack ? CombinedMessages.ComponentWithdrawn : CombinedMessages.CombinedLapsed
            ).In(transitions.Order.Language);
            lives.Keep(
                transitions.Lapse(life, reason is null ? cause : $"{cause}: {reason}", isForGood: !draft.MayComeBack)
            );
            return;
        }

        if (draft.Definition is { } definition)
            life = transitions.Append(life, definition);
        lives.Keep(
            reissuing is not null && life.State == ResultState.Current
                ? transitions.Redecide(life, due, reissuing.Reason, reissuing.Id)
                : transitions.Restate(
                    life,
                    due.Statement with
                    {
                        ResultVersion = life.Result.Version,
                    },
                    reason,
                    reissuing?.Id
                )
        );
    }

    /// <summary>
    /// Applies what a preview showed for a sum or a plan, whether it was selected or only follows its results.
    /// </summary>
    public ReissueOutcome Reissue(Statement shown)
    {
        ResultLife life = lives[shown.Key];
        if (!life.Standing.Any(stored => stored.Id == shown.StatementId))
            return ReissueOutcome.ChangedMeanwhile;

        Draft? own = Drafting.Try(Subject.Of(life)) is { IsRefused: false } tried ? tried.Value : null;
        Draft?[] drafts = [own, Drafting.Follow(Subject.Of(life))];
        if (drafts.FirstOrDefault(IsAsShown) is not { } draft)
            return own?.Worked?.IsAgreed == false ? ReissueOutcome.NeedsAgreement : ReissueOutcome.ChangedMeanwhile;

        Apply(draft);
        return ReissueOutcome.Reissued;

        bool IsAsShown(Draft? candidate) =>
            candidate is { Shown.IsAgreed: true } && candidate.Shown.IsAsShownIn(shown) && Affects(candidate);
    }

    /// <summary>Whether a reissue would replace or end the statement that stands.</summary>
    public bool Affects(Draft draft) =>
        IsChange(draft) || draft.Shown.Affects(draft.Life.Latest!.Statement, reissuing!.WhatIf);

    /// <summary>Only a command that adds results is refused, so that too many can always be withdrawn.</summary>
    private bool IsOverfull(Draft draft) =>
        reissuing is null
        && draft.Results.Count(life => life.State == ResultState.Current) > MaxComponents
        && draft.Results.Any(life => life.Entries[0].Version > transitions.Changes.StoredVersion);

    /// <summary>The reason that this command gave for one of its results, now or before.</summary>
    private string? GivenReason(Draft draft) =>
        draft
            .Results.Select(life => life.Key)
            .Concat(draft.Life.Latest?.Statement.Combination!.Components.Select(component => component.Key) ?? [])
            .SelectMany(key => lives[key].Reasons)
            .Where(reason => reason.Version > transitions.Changes.StoredVersion)
            .MaxBy(reason => reason.Version)
            ?.Event;
}
