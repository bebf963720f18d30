namespace LimsConformity.Model;

/// <summary>
/// Pairs the points of an instrument as found with the same points as left. Only a verdict as left takes the place of
/// the result as found, and each takes the place of one.
/// </summary>
internal static class Stages
{
    /// <summary>
    /// The sample's items with their pairs marked, and with an open item for each point whose as-left result is lost.
    /// </summary>
    /// <param name="items">Its items.</param>
    /// <param name="lives">The order's results.</param>
    /// <param name="voided">The sample's results that were entered in error.</param>
    public static List<ScopeItem> Pair(List<ScopeItem> items, Lives lives, IEnumerable<ResultLife> voided)
    {
        if (!items.Exists(item => item.Stage == CalibrationStage.AsFound))
            return items;

        // Of repeats as found the best is replaced first, so a worse one that was not measured again still counts.
        ILookup<string, Point> found = PointsOf(CalibrationStage.AsFound)
            .OrderBy(point => point.Item.Verdict ?? Verdict.Fail)
            .ToLookup(point => point.Name);
        Point[] left = [.. PointsOf(CalibrationStage.AsLeft)];
        HashSet<int> replaced = [];
        List<ScopeItem> paired = [.. items];

        foreach (Point point in left.Where(point => point.Item.Verdict is not null))
        {
            if (Claim(point.Name, point.Statement) is { } earlier)
                paired[earlier.Index] = earlier.Item with { ReplacedBy = point.Item.StatementId };
        }

        // Measured again without a limit, the point must not pass on what it was before the adjustment.
        foreach (Point point in left.Where(point => point.Item is { Verdict: null, Open: null }))
        {
            if (Claim(point.Name, point.Statement) is { Item.Verdict: not null })
                paired[point.Index] = point.Item with { Open = OpenCause.Withheld };
        }

        // Nor may it when the result as left is void. The instrument was adjusted, so that result is still owed.
        foreach (
            ResultLife life in voided.Where(life =>
                life.Entry.Result.Stage == CalibrationStage.AsLeft && !life.IsAwaited
            )
        )
        {
            Statement statement = life.Latest!.Statement;
            if (Claim(NameOf(statement), statement) is not null)
            {
                paired.Add(
                    new()
                    {
                        Parameter = statement.Parameter,
                        Version = life.Voided!.Version,
                        Key = life.Key,
                        Stage = CalibrationStage.AsLeft,
                        Open = OpenCause.Pending,
                    }
                );
            }
        }

        return paired;

        // By key, since a report's own evidence does not show in which order corrected results were first recorded.
        IEnumerable<Point> PointsOf(CalibrationStage stage) =>
            from pair in items.Index().OrderBy(pair => pair.Item.Key, StringComparer.Ordinal)
            where pair.Item.Stage == stage && pair.Item.StatementId is not null
            let statement = lives[pair.Item.Key!]
                .Statements.First(stored => stored.Id == pair.Item.StatementId)
                .Statement
            select new Point(pair.Index, pair.Item, NameOf(statement), statement);

        Point? Claim(string name, Statement asLeft)
        {
            IEnumerable<Point> free = found[name].Where(point => !replaced.Contains(point.Index));

            // Most points have the very same reference value at both stages, and that is quick to find.
            Point? nearest = free.FirstOrDefault(point =>
                point.Statement.Result.ReferenceValue == asLeft.Result.ReferenceValue
                && Points.Distance(point.Statement, asLeft) == 0
            );
            nearest ??=
                free.MinBy(point => Points.Distance(point.Statement, asLeft)) is { } other
                && Points.Distance(other.Statement, asLeft) is not null
                    ? other
                    : null;
            if (nearest is not null)
                replaced.Add(nearest.Index);
            return nearest;
        }
    }

    private static string NameOf(Statement statement) =>
        SpecificationLimit.KeyOf(statement.Specification?.Parameter ?? statement.Parameter);

    private sealed record Point(int Index, ScopeItem Item, string Name, Statement Statement);
}
