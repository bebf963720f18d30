using System.Text.Json;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>A statement beside what a what-if would make of it.</summary>
public sealed record StatementChange
{
    private readonly Unseen<Statement> proposed;

    /// <summary>Creates one whose members are set by an initializer.</summary>
    public StatementChange() { }

    private StatementChange(StatementView before, Statement after, ReissueOutcome? outcome) =>
        (Before, After, Outcome, proposed) = (before, after.Decision, outcome, new(after));

    /// <summary>The statement as it was issued.</summary>
    public StatementView Before { get; init; } = new();

    /// <summary>The decision under the change.</summary>
    public Decision After { get; init; } = new();

    /// <summary>What a reissue did with it, or null if none has reached it.</summary>
    public ReissueOutcome? Outcome { get; init; }

    internal Statement Proposed => proposed.Value;

    internal static Task<Outcome<Page<StatementChange>>> ListAsync(
        Store store,
        Guid preview,
        string condition,
        Paging page,
        CancellationToken cancellation
    ) =>
        page.ReadKey<Guid>()
            .ThenAsync<Page<StatementChange>>(async after =>
            {
                await using Db db = await store.ConnectAsync(cancellation);
                if (
                    !await db.ScalarAsync<bool>(
                        "SELECT EXISTS (SELECT FROM conformity.previews WHERE id = $1)",
                        preview
                    )
                )
                    return Preview.NotFound;

                Conditions where = new Conditions()
                    .AndParent("i.preview_id", preview)
                    .And(condition)
                    .And($"i.statement_id {page.Beyond} ?", after);
                string items = where.First(
                    page.Limit + 1,
                    "conformity.preview_items i",
                    $"statement_id {page.Direction}"
                );
                return new Page<StatementChange>(
                    await db.ListAsync(
                        $"""
                        SELECT {StatementRows.Columns}, i.proposal, i.outcome FROM {items} i
                        JOIN conformity.statements s ON s.id = i.statement_id {StatementRows.EventJoin} ORDER BY s.id {page.Direction}
                        """,
                        row => new StatementChange(
                            StatementRows.Read(row).ToView(),
                            JsonSerializer.Deserialize<Statement>(
                                row.Utf8(StatementRows.ColumnCount),
                                ConformityJson.Stored
                            )!,
                            Codes.Parse<ReissueOutcome>(row.OrDefault<string>(StatementRows.ColumnCount + 1))
                        ),
                        where.Values
                    ),
                    page.Limit,
                    change => change.Before.StatementId.ToString()
                );
            });

    internal static async IAsyncEnumerable<StatementChange> ReadAllAsync(
        Store store,
        Guid preview,
        bool onlyFlipped,
        [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellation
    )
    {
        Paging? page = new() { Limit = Paging.MaxLimit };
        while (page is not null)
        {
            Page<StatementChange> part = (
                await new Replayer(store).ListChangesAsync(preview, onlyFlipped, page, cancellation)
            ).Value;
            foreach (StatementChange change in part.Items)
                yield return change;
            page = part.Next is null ? null : page with { After = part.Next };
        }
    }
}
