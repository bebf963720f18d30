using System.Globalization;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Statements;

/// <summary>A sample with those of its current statements that a filter lets through.</summary>
/// <param name="Conclusion">The conclusion on all of the sample.</param>
/// <param name="Statements">The first of them, in the order in which their results were first recorded.</param>
/// <param name="Count">The number of all of them.</param>
internal sealed record SampleResults(SampleConclusion Conclusion, IReadOnlyList<StatementView> Statements, long Count);

/// <summary>Lists an order's statements under their samples, a screenful at a time.</summary>
internal static class ResultsBySample
{
    private const int LinesPerPage = 300;

    /// <summary>
    /// A page ends with a whole sample. The cursor is the place of its last one among <paramref name="samples"/>. Under
    /// a filter by verdict, samples without such a statement are left out.
    /// </summary>
    public static async Task<Outcome<Page<SampleResults>>> ListAsync(
        Store store,
        StatementFilter filter,
        IReadOnlyList<SampleConclusion> samples,
        Paging page,
        CancellationToken cancellation
    )
    {
        Outcome<int?> after = page.ReadKey<int>();
        if (after.IsRefused)
            return after.Refusal;

        await using Db db = await store.SnapshotAsync(cancellation);
        Conditions where = filter.ToConditions(store.Zone);
        Dictionary<string, long> counts = (
            await db.ListAsync(
                $"SELECT sample, count(*) FROM conformity.statements s WHERE {where} GROUP BY 1",
                row => (row.GetString(0), row.GetInt64(1)),
                where.Values
            )
        ).ToDictionary();

        bool isNarrowed = filter.Verdict is not null || filter.OnlyWithheld;
        List<(int Place, SampleResults Results)> found =
        [
            .. samples
                .Select(
                    (sample, place) =>
                        (
                            Place: place,
                            Results: new SampleResults(
                                sample,
                                [],
                                counts.GetValueOrDefault(SampleNames.KeyOf(sample.Sample))
                            )
                        )
                )
                .Where(one => !(one.Place <= after.Value) && (!isNarrowed || one.Results.Count > 0))
                .Take(page.Limit + 1),
        ];

        List<SampleResults> shown = [];
        for (
            long lines = 0;
            shown.Count < Math.Min(found.Count, page.Limit) && lines < LinesPerPage;
            lines += shown[^1].Count
        )
        {
            SampleResults next = found[shown.Count].Results;
            shown.Add(
                next with
                {
                    Statements = await LoadAsync(db, filter with { Sample = next.Conclusion.Sample }, store.Zone),
                }
            );
        }

        return new Page<SampleResults>(
            [.. shown, .. found.Skip(shown.Count).Take(1).Select(one => one.Results)],
            Math.Max(1, shown.Count),
            _ => found[shown.Count - 1].Place.ToString(CultureInfo.InvariantCulture)
        );
    }

    /// <summary>A result keeps its line when it is corrected or reissued.</summary>
    private static Task<List<StatementView>> LoadAsync(Db db, StatementFilter filter, TimeZoneInfo zone)
    {
        Conditions where = filter.ToConditions(zone);
        return db.ListAsync(
            $"""
            SELECT {StatementRows.Columns}
            FROM {where.First(LinesPerPage, "conformity.statements s", "s.id")} s {StatementRows.EventJoin}
            ORDER BY coalesce((SELECT (data -> 'first' ->> 'version')::bigint FROM conformity.mt_events
                               WHERE stream_id = s.order_id AND version = s.result_version), s.result_version), s.id
            """,
            row => StatementRows.Read(row).AsOf(filter.AsOf).ToView(),
            where.Values
        );
    }
}
