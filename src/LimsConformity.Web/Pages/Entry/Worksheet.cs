namespace LimsConformity.Web;

/// <summary>
/// The table that an order's results start from, in the grid and in the template: a row for each that is awaited.
/// </summary>
internal static class Worksheet
{
    /// <summary>Headings that the table reader knows without being told.</summary>
    private static readonly Dictionary<Column, Bilingual> Known = new()
    {
        [Column.Key] = new("Key", "Klucz"),
        [Column.Sample] = new("Sample", "Próbka"),
        [Column.Parameter] = new("Parameter", "Parametr"),
        [Column.Result] = new("Result", "Wynik"),
        [Column.Uncertainty] = new("Uncertainty", "Niepewność"),
        [Column.Unit] = new("Unit", "Jednostka"),
        [Column.Limit] = new("Limit", "Wartość dopuszczalna"),
        [Column.Method] = new("Method", "Metoda"),
        [Column.MeasuredAt] = new("Measured at", "Data badania"),
    };

    private static readonly Column[] OfCalibration =
    [
        Column.Key,
        Column.Sample,
        Column.Parameter,
        Column.ReferenceValue,
        Column.Indication,
        Column.Uncertainty,
        Column.Unit,
        Column.Limit,
        Column.Span,
        Column.Resolution,
        Column.Stage,
    ];

    public static string HeadingOf(Column role, Language language) =>
        Known.GetValueOrDefault(role, TableOptionWords.RoleOf(role)).In(language);

    /// <summary>
    /// The <c>column</c> options for the headings of added columns that the reader would take otherwise.
    /// </summary>
    public static IEnumerable<string> OptionsFor(IEnumerable<string> headings) =>
        from heading in headings
        from role in ResultTable.Wanted
        where heading == HeadingOf(role, Language.En) || heading == HeadingOf(role, Language.Pl)
        where ResultGrid.RoleOf(heading) != role
        select $"{role.Name()}={heading}";

    public static async Task<ResultGrid> LoadAsync(Visit visit, OrderView order, Catalogue catalogue, int maxRows)
    {
        await using Db db = await visit.Call.Store.SnapshotAsync(visit.Call.Cancellation);
        OrderHistory history = await db.LoadHistoryAsync(order.Id) ?? throw StoreFaultException.Unreadable();
        Specification? specification = order.Agreement?.Specification is { } name
            ? catalogue.FindSpecification(name)
            : null;
        Awaited[] awaited =
        [
            .. history.Samples.SelectMany(sample => AwaitedIn(sample, history, specification)).Take(maxRows),
        ];

        List<Column> roles = order.Details.Kind == OrderKind.Calibration ? [.. OfCalibration] : [.. Known.Keys];
        if (specification is not null)
            roles.Remove(Column.Limit);
        if (awaited.All(row => row.Key == row.KeyByNames))
            roles.Remove(Column.Key);

        return new(
            [.. roles.Select(role => HeadingOf(role, visit.Language))],
            [.. awaited.Select(row => roles.Select(row.CellOf).ToArray())]
        );
    }

    /// <summary>A row whose key is taken gets the next free one, or it would correct the result that has it.</summary>
    private static IEnumerable<Awaited> AwaitedIn(Sample sample, OrderHistory history, Specification? specification)
    {
        Dictionary<string, int> rowsSoFar = [];
        foreach (
            ScopeItem item in sample.Items.Where(item => item is { Open: OpenCause.Pending, ExcludedBecause: null })
        )
        {
            SpecificationLimit? limit = specification?.Find(item.Parameter);
            int count = item.Key is null ? CountMissing(sample, item, limit) : 1;
            IEnumerable<string> free = Enumerable
                .Range(1, int.MaxValue)
                .Select(KeyAt)
                .Where(key => history.Lives[key].State == ResultState.Unknown);
            foreach (string key in item.Key is { } own ? [own] : free.Take(count))
            {
                int place = rowsSoFar[item.Parameter] = rowsSoFar.GetValueOrDefault(item.Parameter) + 1;
                yield return new(
                    key,
                    KeyAt(place),
                    sample.Name,
                    item.Parameter,
                    limit?.Unit ?? limit?.Requirement?.Unit
                );
            }

            string KeyAt(int place) => $"{sample.Name}/{item.Parameter}{(place > 1 ? $"#{place}" : "")}";
        }
    }

    /// <summary>A sum is worked out and not typed, and a sampling plan needs a result for each of its units.</summary>
    private static int CountMissing(Sample sample, ScopeItem item, SpecificationLimit? limit)
    {
        if (limit?.Formula is not null)
            return 0;

        Statement[] units =
        [
            .. sample
                .Results.SelectMany(life => life.Standing)
                .Select(stored => stored.Statement)
                .Where(unit =>
                    unit.Decision.Withheld == WithheldReason.PartOfPlan
                    && item.IsNamed(unit.Specification?.Parameter ?? unit.Parameter)
                ),
        ];
        SamplingPlan? plan = (units is [var first, ..] ? first.Requirement : limit?.Requirement)?.Plan;
        return Math.Max(1, (plan?.Units ?? 1) - units.Length);
    }

    /// <summary>
    /// <paramref name="KeyByNames"/> is the key that the reader would give the row without a column of keys.
    /// </summary>
    private sealed record Awaited(string Key, string KeyByNames, string Sample, string Parameter, string? Unit)
    {
        public string CellOf(Column role) =>
            role switch
            {
                Column.Key => Key,
                Column.Sample => Sample,
                Column.Parameter => Parameter,
                Column.Unit => Unit ?? "",
                _ => "",
            };
    }
}
