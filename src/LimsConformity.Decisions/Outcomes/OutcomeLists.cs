namespace LimsConformity.Decisions.Outcomes;

internal static class OutcomeLists
{
    /// <summary>Every answer, or every problem, named by its item's index.</summary>
    public static Outcome<TAnswer[]> Each<TItem, TAnswer>(
        this IEnumerable<TItem> items,
        Func<TItem, Outcome<TAnswer>> decide,
        int firstIndex = 0
    )
    {
        Outcome<TAnswer>[] outcomes = [.. items.Select(decide)];
        Refusal[] refusals =
        [
            .. outcomes.Select((outcome, index) => outcome.Refusal?.Under($"[{firstIndex + index}]")).OfType<Refusal>(),
        ];
        return refusals is [] ? outcomes.Select(outcome => outcome.Value).ToArray() : Refusal.Join(refusals);
    }
}
