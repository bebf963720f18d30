using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>
/// Says where a selection may have missed what was meant, so that few changes do not read as good news.
/// </summary>
internal sealed class SelectionWarnings(Db db, TimeZoneInfo zone)
{
    private const int MaxNamesCompared = 20_000;

    /// <summary>Why nothing matched, with the nearest names for each that no current statement has.</summary>
    public async Task<List<Problem>> ExplainEmptyAsync(StatementFilter asked, StatementFilter resolved)
    {
        List<Problem> warnings = [new("select", ReplayMessages.NothingSelected)];
        NameFilter[] names =
        [
            new(
                "client",
                asked.Client,
                "client",
                statement => statement.Client,
                new() { Client = resolved.Client, RenamedOrders = resolved.RenamedOrders }
            ),
            new("sample", asked.Sample, "sample", statement => statement.Sample, new() { Sample = asked.Sample }),
            new(
                "parameter",
                asked.Parameter,
                "parameter",
                statement => statement.Parameter,
                new() { Parameter = asked.Parameter }
            ),
            new("method", asked.Method, "method", statement => statement.Method, new() { Method = asked.Method }),
            new(
                "methodPrefix",
                asked.MethodPrefix,
                "method",
                statement => statement.Method,
                new() { MethodPrefix = asked.MethodPrefix }
            ),
        ];
        foreach (NameFilter name in names.Where(name => name.Typed is not null))
        {
            if (await StatementRows.LoadAsync(db, name.Alone.ToConditions(zone), limit: 1) is not [])
                continue;

            string typed = UserText.Quote(name.Typed!);
            string nearest = string.Join(", ", (await FindNearestAsync(name)).Select(UserText.Quote));
            warnings.Add(
                new(
                    $"select.{name.Field}",
                    nearest == ""
                        ? ReplayMessages.NameNotSelected(typed)
                        : ReplayMessages.NearNamesSelectable(typed, nearest)
                )
            );
        }

        StatementFilter anyDay = resolved with
        {
            From = null,
            To = null,
            MeasuredFrom = null,
            MeasuredTo = null,
            SampledFrom = null,
            SampledTo = null,
        };
        if (anyDay != resolved && await Selection.CountAsync(db, anyDay, zone) is > 0 and var count)
            warnings.Add(new("select", ReplayMessages.SelectedOutsidePeriod(count)));

        return warnings;
    }

    /// <summary>The results that may belong to the period, and have no date to show it.</summary>
    public async Task<List<Problem>> FindUndatedAsync(StatementFilter filter)
    {
        List<Problem> warnings = [];
        if ((filter.SampledFrom ?? filter.SampledTo) is not null)
        {
            long count = await CountWithoutAsync(
                ResultDates.Sampled,
                filter with
                {
                    SampledFrom = null,
                    SampledTo = null,
                }
            );
            if (count > 0)
                warnings.Add(new("select", ReplayMessages.NoDateOfSampling(count)));
        }

        if ((filter.MeasuredFrom ?? filter.MeasuredTo) is not null)
        {
            // What was recorded before the period cannot have been measured in it, but what was recorded after it can.
            long count = await CountWithoutAsync(ResultDates.GivenAsMeasured, filter with { MeasuredTo = null });
            if (count > 0)
                warnings.Add(new("select", ReplayMessages.NoDateOfMeasuring(count)));
        }

        return warnings;
    }

    private Task<long> CountWithoutAsync(string date, StatementFilter filter)
    {
        Conditions where = filter.ToConditions(zone).And($"{date} IS NULL");
        return db.ScalarAsync<long>($"SELECT count(*) FROM conformity.statements s WHERE {where}", where.Values);
    }

    /// <summary>Steps through the column's index from one name to the next, and so never reads every row.</summary>
    private async Task<List<string>> FindNearestAsync(NameFilter name)
    {
        string column = name.Column;
        List<string> known = await db.ListAsync(
            $"""
            WITH RECURSIVE names (name) AS (
                SELECT min({column}) FROM conformity.statements WHERE status = 'current'
                UNION ALL
                SELECT (SELECT min({column}) FROM conformity.statements WHERE status = 'current' AND {column} > name)
                FROM names WHERE name IS NOT NULL)
            SELECT name FROM names WHERE name IS NOT NULL LIMIT {MaxNamesCompared}
            """,
            row => row.GetString(0)
        );

        // Rows hold names in lower case, and a statement has the spelling that people know.
        List<string> spelt = [];
        foreach (string near in NearestNames.Among(known, name.Typed!))
        {
            List<StoredStatement> one = await StatementRows.LoadAsync(
                db,
                new Conditions().And($"s.{column} = ?", near),
                limit: 1
            );
            spelt.Add(name.Read(one[0].Statement) ?? near);
        }

        return spelt;
    }

    /// <summary>One name of a selection, and the filter that selects by it alone.</summary>
    private sealed record NameFilter(
        string Field,
        string? Typed,
        string Column,
        Func<Statement, string?> Read,
        StatementFilter Alone
    );
}
