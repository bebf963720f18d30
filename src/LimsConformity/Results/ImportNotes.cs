namespace LimsConformity;

/// <summary>Tells the analyst where a file and its order disagree, and the import leaves the order as it is.</summary>
internal static class ImportNotes
{
    private const int MaxNamed = 10;

    /// <summary>
    /// Current statements whose keys the file lacks. A file that corrects ends none by omission, so all are named;
    /// otherwise only those that a row may double, because it has their sample and parameter.
    /// </summary>
    public static async Task<Bilingual[]> OnLeftOutAsync(Store store, ImportTable import, CancellationToken cancellation)
    {
        await using Db db = await store.ConnectAsync(cancellation);
        bool corrects = import.CorrectionReason is not null;
        Conditions where = new Conditions().And("s.order_id = ?", import.OrderId).And("s.status = 'current'")
            .And("NOT EXISTS (SELECT FROM unnest(?) AS given (id) WHERE given.id = s.result_id)", import.Rows.Select(row => NamedIds.Result(import.OrderId, UserText.Tidy(row.Entry.Key)!)).ToArray())
            .And("concat(s.sample, E'\\n', s.parameter) IN (SELECT unnest(?))", corrects ? null : import.Rows.Select(row => $"{Projection.Name(row.Entry.Sample)}\n{Projection.Name(row.Entry.Parameter)}").ToArray());
        if (Name((await StandingResult.LoadAsync(db, where, $"ORDER BY s.id LIMIT {MaxNamed + 1}")).Select(standing => standing.Statement.Key)) is not { } keys)
            return [];

        return corrects
            ? [new($"This file has no result for these keys, whose statements still stand; withdraw any that should not: {keys}",
                $"Ten plik nie zawiera wyniku dla tych kluczy, a ich stwierdzenia nadal obowiązują; wycofaj te, które nie powinny: {keys}")]
            : [new($"The order already has results for the same sample and parameter under other keys, and this file adds to them: {keys}",
                $"Zlecenie ma już wyniki tej samej próbki i parametru pod innymi kluczami, a ten plik doda kolejne: {keys}")];
    }

    /// <summary>Rows that were answered with a statement that no longer stands.</summary>
    public static Bilingual[] OnEnded(IEnumerable<StatementView> answers) =>
        Name(answers.Where(answer => answer.Status != StatementStatus.Current).Select(answer => answer.Key)) is not { } keys ? [] :
        [
            new($"These rows were imported before and change nothing; their statements have since been superseded or withdrawn. To go back to one, correct its current result: {keys}",
                $"Te wiersze wczytano już wcześniej i niczego nie zmieniają; ich stwierdzenia od tego czasu zastąpiono lub wycofano. Aby do któregoś wrócić, skoryguj obowiązujący wynik: {keys}"),
        ];

    private static string? Name(IEnumerable<string> keys) => keys.Take(MaxNamed + 1).ToList() is [_, ..] some
        ? string.Join(", ", some.Take(MaxNamed).Select(UserText.Quote)) + (some.Count > MaxNamed ? ", …" : "")
        : null;
}
