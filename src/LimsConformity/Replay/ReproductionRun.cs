using System.Diagnostics;

namespace LimsConformity;

/// <summary>Streams statements through <see cref="Reproduction.Check"/>. For the whole store or one order it reads the events alone, so no read model can hide one.</summary>
internal sealed class ReproductionRun(Db db, Catalogue catalogue)
{
    private static readonly string[] StatementTypes = EventTypes.NamesOf<IStatementEvent>();

    private readonly CitedEvents cited = new(db);
    private readonly List<Difference> differences = [];
    private long replayed;
    private long changed;

    public static async Task<Reproduction> RunAsync(Db db, StatementFilter filter, TimeZoneInfo zone, IProgress<WorkDone>? progress)
    {
        using Activity? activity = Telemetry.Source.StartActivity("Replay");
        var run = new ReproductionRun(db, await new CatalogueCache().LoadAsync(db));
        long total = progress is null ? 0 : await Selection.CountAsync(db, filter, zone);
        bool isWholeStreams = filter == new StatementFilter { OrderId = filter.OrderId, Status = null };
        await foreach (List<Made> batch in isWholeStreams ? run.ScanAsync(filter.OrderId) : run.SelectAsync(filter, zone))
        {
            await run.CheckAsync(batch);
            progress?.Report(new(run.replayed, Math.Max(total, run.replayed)));
        }

        return new() { Replayed = run.replayed, Changed = run.changed, Differences = run.differences };
    }

    private async Task CheckAsync(List<Made> batch)
    {
        await cited.FetchAsync(batch.Where(made => made.Statement is not null).Select(made => (made.Stream, made.Statement!)));
        var found = new Difference?[batch.Count];
        Parallel.For(0, batch.Count, index =>
        {
            var (stream, version, statement) = batch[index];
            found[index] = statement is null
                ? new() { OrderId = stream, Version = version, Fields = ["events"] }
                : Reproduction.Check(stream, version, statement, at => cited[stream, at], catalogue);
        });
        foreach (Difference difference in found.OfType<Difference>())
        {
            if (++changed <= FaultList.MaxListed)
                differences.Add(difference);
        }

        replayed += batch.Count;
        Telemetry.Replayed.Add(batch.Count);
        cited.Trim();
    }

    private IAsyncEnumerable<List<Made>> ScanAsync(Guid? order) => EventScan.ReadAsync(db, order).Select(events =>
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

    private IAsyncEnumerable<List<Made>> SelectAsync(StatementFilter filter, TimeZoneInfo zone) => Selection.ReadAsync(db, filter, zone).Select(batch => batch.ConvertAll(standing =>
    {
        cited[standing.Statement.OrderId, standing.Result.Version] = standing.Result.Event;
        return new Made(standing.Statement.OrderId, standing.Stored.Version, standing.Statement);
    }));

    private sealed record Made(Guid Stream, long Version, Statement? Statement);
}
