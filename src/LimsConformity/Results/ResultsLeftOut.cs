namespace LimsConformity;

/// <summary>A corrected file ends nothing by omission: a row that was deleted or emptied keeps its statement, and the analyst must be told.</summary>
internal static class ResultsLeftOut
{
    private const int MaxNamed = 10;

    /// <summary>The note on an import that corrects, if the order has current statements whose keys it lacks.</summary>
    public static async Task<Bilingual[]> NoteAsync(Store store, ImportTable import, CancellationToken cancellation)
    {
        if (import.CorrectionReason is null)
            return [];

        await using Db db = await store.ConnectAsync(cancellation);
        Conditions where = new Conditions().And("s.order_id = ?", import.OrderId).And("s.status = 'current'")
            .And("NOT EXISTS (SELECT FROM unnest(?) AS given (id) WHERE given.id = s.result_id)", import.Rows.Select(row => NamedIds.Result(import.OrderId, UserText.Tidy(row.Entry.Key)!)).ToArray());
        List<StandingResult> left = await StandingResult.LoadAsync(db, where, $"ORDER BY s.id LIMIT {MaxNamed + 1}");
        string keys = string.Join(", ", left.Take(MaxNamed).Select(standing => UserText.Quote(standing.Statement.Key))) + (left.Count > MaxNamed ? ", …" : "");
        return left is [] ? [] :
        [
            new($"This file has no result for these keys, whose statements still stand; withdraw any that should not: {keys}",
                $"Ten plik nie zawiera wyniku dla tych kluczy, a ich stwierdzenia nadal obowiązują; wycofaj te, które nie powinny: {keys}"),
        ];
    }
}
