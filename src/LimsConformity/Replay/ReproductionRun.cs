using System.Diagnostics;

namespace LimsConformity;

/// <summary>
/// Streams statements through <see cref="Reproduction.Check"/>. For the whole store or one order it reads the events
/// alone, so no read model can hide one.
/// </summary>
internal sealed class ReproductionRun(Db db)
{
    private static readonly string[] StatementTypes = EventTypes.NamesOf<IStatementEvent>();

    private readonly CitedEvents cited = new(db);

    public static async Task<Reproduction> RunAsync(
        Db db,
        StatementFilter filter,
        TimeZoneInfo zone,
        IProgress<WorkDone>? progress
    )
    {
        using Activity? activity = Telemetry.Source.StartActivity("Replay");
        var run = new ReproductionRun(db);
        Catalogue catalogue = await new CatalogueCache().LoadAsync(db);
        long total = progress is null ? 0 : await Selection.CountAsync(db, filter, zone);
        bool isWholeStreams = filter == new StatementFilter { OrderId = filter.OrderId, Status = null };
        List<Difference> differences = [];
        var (replayed, changed) = (0L, 0L);
        await foreach (
            List<Difference?> found in run.WithCitedAsync(
                    isWholeStreams ? run.ScanAsync(filter.OrderId) : run.SelectAsync(filter, zone)
                )
                .MapAhead(made => made.Check(catalogue))
        )
        {
            differences.AddRange(found.OfType<Difference>().Take(FaultList.MaxListed - differences.Count));
            changed += found.Count(difference => difference is not null);
            Telemetry.Replayed.Add(found.Count);
            replayed += found.Count;
            progress?.Report(new(replayed, Math.Max(total, replayed)));
        }

        return new()
        {
            Replayed = replayed,
            Changed = changed,
            Differences = differences,
        };
    }

    private async IAsyncEnumerable<List<Made>> WithCitedAsync(IAsyncEnumerable<List<Made>> batches)
    {
        await foreach (List<Made> batch in batches)
        {
            await cited.FetchAsync(
                batch.Where(made => made.Statement is not null).Select(made => (made.Stream, made.Statement!))
            );
            yield return batch.ConvertAll(made =>
                made.Statement is { } statement ? made with { Cited = cited.Of(made.Stream, statement) } : made
            );
            cited.Trim();
        }
    }

    private IAsyncEnumerable<List<Made>> ScanAsync(Guid? order) =>
        EventScan
            .ReadAsync(db, order)
            .Select(events =>
            {
                List<Made> statements = [];
                foreach (var (stream, version, type, happened) in events)
                {
                    if (StatementTypes.Contains(type))
                        statements.Add(new(stream, version, (happened as IStatementEvent)?.Statement));
                    else
                        cited[stream, version] = happened;
                }

                return statements;
            });

    private IAsyncEnumerable<List<Made>> SelectAsync(StatementFilter filter, TimeZoneInfo zone) =>
        Selection
            .ReadAsync(db, filter, zone)
            .Select(batch =>
                batch.ConvertAll(standing =>
                {
                    cited[standing.Statement.OrderId, standing.Result.Version] = standing.Result.Event;
                    return new Made(standing.Statement.OrderId, standing.Stored.Version, standing.Statement);
                })
            );

    private readonly record struct Made(Guid Stream, long Version, Statement? Statement, Citations Cited = default)
    {
        public Difference? Check(Catalogue catalogue) =>
            Statement is null
                ? new()
                {
                    OrderId = Stream,
                    Version = Version,
                    Fields = ["events"],
                }
                : Reproduction.Check(Stream, Version, Statement, Cited, catalogue);
    }
}
