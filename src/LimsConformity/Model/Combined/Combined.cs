using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>The sums and plans that a command's results bear on, as the command leaves them.</summary>
/// <param name="Statements">Those that stand, by sample and then in the specification's order.</param>
/// <param name="Unassessed">The sums that it left short of a term.</param>
internal sealed record Combined(IReadOnlyList<StoredStatement> Statements, IReadOnlyList<UnassessedSum> Unassessed)
{
    public IEnumerable<Bilingual> Notes =>
        new FirstNames(Unassessed.Select(sum => $"{sum.Sample} · {sum.Describe()}")).Note(
            CombinedMessages.SumsNotAssessed,
            "; "
        );

    /// <summary>With those of a later part of the same table.</summary>
    public Combined And(Combined later)
    {
        HashSet<string> restated = [.. later.Statements.Select(stored => stored.Statement.Key)];
        return new(
            [.. Statements.Where(stored => !restated.Contains(stored.Statement.Key)), .. later.Statements],
            [.. Unassessed, .. later.Unassessed]
        );
    }

    /// <summary>The answers, each with the statements whose last result among them it is.</summary>
    public StatementView[] AttachTo(StatementView[] answers)
    {
        if (Statements is [])
            return answers;

        Dictionary<string, int> places = [];
        foreach (var (place, answer) in answers.Index())
            places[answer.Key] = place;

        ILookup<int, StoredStatement> byAnswer = Statements.ToLookup(stored =>
            stored.Statement.Combination!.Components.Max(component => places.GetValueOrDefault(component.Key, -1))
        );
        return
        [
            .. answers.Select(
                (answer, place) =>
                    byAnswer.Contains(place)
                        ? answer with
                        {
                            Combined = [.. byAnswer[place].Select(stored => stored.ToView())],
                        }
                        : answer
            ),
        ];
    }
}
