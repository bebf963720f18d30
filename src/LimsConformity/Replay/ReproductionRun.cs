using System.Diagnostics;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>
/// Streams statements through <see cref="Reproducing"/>. For the whole store or one order it reads the events alone, so
/// no read model can hide one.
/// </summary>
internal sealed class ReproductionRun(Db db)
{
    private const int MaxListed = 1000;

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
        await db.ExecuteAsync($"SELECT {Planner.ByKey}");
        bool isWholeStreams = filter == new StatementFilter { OrderId = filter.OrderId, Status = null };
        IAsyncEnumerable<List<Made>> batches = isWholeStreams
            ? run.ScanAsync(filter.OrderId)
            : run.SelectAsync(filter, zone);

        List<Difference> differences = [];
        var (seen, changed, engines) = (0L, 0L, new EngineCounts());
        await foreach (List<Reproduced> batch in run.WithCitedAsync(batches).MapAhead(made => made.Check(catalogue)))
        {
            foreach (Reproduced statement in batch)
            {
                engines = engines.With(statement);
                if (statement.Difference is { } difference && ++changed <= MaxListed)
                    differences.Add(difference);
            }

            Telemetry.Replayed.Add(batch.Count);
            seen += batch.Count;
            progress?.Report(new(seen, Math.Max(total, seen)));
        }

        return new()
        {
            Replayed = seen - engines.NotRecomputed,
            Changed = changed,
            Differences = differences,
            Engines = engines,
        };
    }

    private async IAsyncEnumerable<List<Made>> WithCitedAsync(IAsyncEnumerable<List<Made>> batches)
    {
        await foreach (List<Made> batch in batches)
        {
            List<Made> readable = batch.FindAll(made => made.Event is not null);
            Citations[] citations = await cited.LoadAsync(
                readable.ConvertAll(made => (made.Stream, made.Event!.Statement))
            );
            yield return
            [
                .. readable.Zip(citations, (made, its) => made with { Cited = its }),
                .. batch.Where(made => made.Event is null),
            ];
        }
    }

    private IAsyncEnumerable<List<Made>> ScanAsync(Guid? order) =>
        EventScan
            .ReadAsync(db, order)
            .ReadAhead()
            .Select(events =>
            {
                List<Made> statements = [];
                foreach (ScannedEvent scanned in events)
                {
                    if (StatementTypes.Contains(scanned.Type))
                        statements.Add(
                            new(scanned.Stream, scanned.Version, scanned.Event as IStatementEvent)
                            {
                                IsOfNewerEngine = scanned.IsOfNewerEngine,
                            }
                        );
                    else
                        cited[scanned.Stream, scanned.Version] = scanned.Event;
                }

                return statements;
            });

    private IAsyncEnumerable<List<Made>> SelectAsync(StatementFilter filter, TimeZoneInfo zone) =>
        Selection
            .ReadAsync(db, filter, zone)
            .Select(batch =>
                batch.ConvertAll(stored => new Made(stored.Statement.OrderId, stored.Version, stored.Made))
            );

    /// <summary>A statement's place, and its event unless that cannot be read.</summary>
    private readonly record struct Made(
        Guid Stream,
        long Version,
        IStatementEvent? Event,
        Citations Cited = default,
        bool IsOfNewerEngine = false
    )
    {
        public Reproduced Check(Catalogue catalogue)
        {
            if (Event is not null)
                return Reproducing.Check(Stream, new(Event, Version), Cited, catalogue);
            return IsOfNewerEngine
                ? new(IsOfNewerEngine: true)
                : new(
                    new()
                    {
                        OrderId = Stream,
                        Version = Version,
                        Fields = ["events"],
                    }
                );
        }
    }
}
