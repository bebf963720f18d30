using System.Text.Json;

namespace LimsConformity.Model;

/// <summary>
/// What deciding one statement again showed. The default says that it is as today's engine would make it.
/// </summary>
/// <param name="Difference">Set if it does not follow from its inputs under its own engine.</param>
/// <param name="Errata">If it does: the errata for which today's engine would answer otherwise.</param>
/// <param name="IsOfNewerEngine">
/// Whether it could not be decided again, because its engine is newer than this release.
/// </param>
internal readonly record struct Reproduced(
    Difference? Difference = null,
    IReadOnlyList<Erratum>? Errata = null,
    bool IsOfNewerEngine = false
);

/// <summary>The events that one statement rests on. Each is null where nothing readable stands at its place.</summary>
/// <param name="Opening">The order's first event.</param>
/// <param name="Agreement">The event that it cites as its agreement.</param>
/// <param name="Result">The event that it cites as its result.</param>
internal readonly record struct Citations(ConformityEvent? Opening, ConformityEvent? Agreement, ConformityEvent? Result)
{
    /// <summary>
    /// The events of its key, and the records of the order's details, where <see cref="NeedPast"/> asks for them.
    /// </summary>
    public IReadOnlyList<Cited<ConformityEvent>>? Past { get; init; }

    /// <summary>
    /// A report's own evidence leaves the past out. The client's name, and the findings that follow from the past, are
    /// then taken from the statement. No verdict, limit or risk rests on them.
    /// </summary>
    public bool IsPastLeftOut { get; init; }

    /// <summary>For a sum or a plan: the events that it cites as its components' statements, in its order.</summary>
    public IReadOnlyList<ConformityEvent?> Components { get; init; } = [];

    /// <summary>The versions of all the events that <see cref="Of"/> asks for.</summary>
    public static IEnumerable<long> VersionsOf(Statement statement) =>
        [1, statement.AgreementVersion ?? 1, statement.ResultVersion, .. ComponentVersionsOf(statement)];

    public static Citations Of(Statement statement, Func<long, ConformityEvent?> eventAt) =>
        new(
            eventAt(1),
            statement.AgreementVersion is { } version ? eventAt(version) : null,
            eventAt(statement.ResultVersion)
        )
        {
            Components = statement.Combination is null ? [] : [.. ComponentVersionsOf(statement).Select(eventAt)],
        };

    /// <summary>
    /// Most statements are the first of their result, for a client who was never renamed, and rest on nothing more.
    /// </summary>
    public bool NeedPast(Statement statement) =>
        statement.Supersedes is not null
        || Result is MeasurementResultCorrected
        || statement.Client != (Opening as OrderOpened)?.Client;

    public static IEnumerable<long> ComponentVersionsOf(Statement statement) =>
        statement.Combination?.Components.Select(component => component.StatementVersion).Distinct() ?? [];
}

/// <summary>
/// Decides a stored statement again as its own engine did, for replay and for the check of an evidence file.
/// </summary>
internal static class Reproducing
{
    public const string UnknownEngine = "engine";

    public static Reproduced Check(Guid order, StoredStatement stored, Citations cited, Catalogue catalogue)
    {
        Statement statement = stored.Statement;
        if (Engine.IsYetToCome(statement.Engine))
            return new(IsOfNewerEngine: true);
        if (Engine.Find(statement.Engine) is not { } engine)
            return Differing([UnknownEngine]);
        if (BasisOf(order, stored, cited, catalogue) is not { } basis || TryDecide(basis, engine) is not { } fresh)
            return Differing(["events"]);
        if (StatementComparison.Differences(statement, fresh) is [_, ..] fields)
            return Differing(fields, fresh.Decision);
        return engine.Errata is [] ? default : new(Errata: ErrataIn(statement, basis, engine));

        Reproduced Differing(IReadOnlyList<string> fields, Decision? recomputed = null) =>
            new(
                new Difference
                {
                    StatementId = statement.StatementId,
                    OrderId = order,
                    OrderNumber = statement.OrderNumber,
                    Version = stored.Version,
                    Key = statement.Key,
                    Fields = fields,
                    Stored = statement.Decision,
                    Recomputed = recomputed,
                    StoredEngine = statement.Engine,
                    Engine = (Engine.Find(statement.Engine) ?? Engine.Current).Version,
                }
            );
    }

    /// <summary>
    /// For a statement that cannot be read: a later release may use codes that this one does not know.
    /// </summary>
    public static bool IsOfNewerEngine(ReadOnlySpan<byte> data)
    {
        JsonElement happened = JsonElement.Parse(data);
        return happened is { ValueKind: JsonValueKind.Object }
            && (happened.TryGetProperty("statement", out JsonElement statement) ? statement : happened)
                is { ValueKind: JsonValueKind.Object } holder
            && holder.TryGetProperty("engine", out JsonElement engine)
            && Engine.IsYetToCome(engine.ToString());
    }

    /// <summary>
    /// An erratum touches a statement if mending it alone changes the old answer, or leaving it alone changes today's.
    /// </summary>
    private static Erratum[] ErrataIn(Statement statement, Basis basis, Engine engine)
    {
        if (TryDecide(basis, Engine.Current) is not { } today)
            return [.. engine.Errata];
        if (!Differ(statement, today))
            return [];

        return
        [
            .. engine.Errata.Where(erratum =>
                Differ(statement, TryDecide(basis, engine.Without(erratum)))
                || Differ(today, TryDecide(basis, engine with { Errata = [erratum] }))
            ),
        ];

        static bool Differ(Statement left, Statement? right) =>
            right is null || StatementComparison.Differences(left, right) is not [];
    }

    private static Basis? BasisOf(Guid orderId, StoredStatement stored, Citations cited, Catalogue catalogue)
    {
        Statement statement = stored.Statement;
        Cited<DecisionRuleAgreed>? agreed =
            statement.AgreementVersion is { } at && cited.Agreement is DecisionRuleAgreed found ? new(at, found) : null;
        if (
            cited.Opening is not OrderOpened opened
            || cited.Result is not ResultEvent result
            || agreed?.Version != statement.AgreementVersion
        )
            return null;

        if (cited.Components.Any(component => component is not IStatementEvent))
            return null;

        Cited<ConformityEvent>[] past = [.. cited.Past?.Where(earlier => earlier.Version < stored.Version) ?? []];
        ResultLife life = past is [] ? new(statement.Key) : Lives.Of(past)[statement.Key];
        if (life.Entries is [] || life.Result.Version != statement.ResultVersion)
            life = life.Evolve(new Cited<ResultEvent>(statement.ResultVersion, result));

        var order = new Order(orderId, cited.IsPastLeftOut ? opened with { Client = statement.Client } : opened, agreed)
        {
            Described = past.Select(earlier => earlier.Event).OfType<OrderDetailsRecorded>().LastOrDefault(),
        };
        var basis = new Basis(order, life, catalogue, stored.Made.At)
        {
            IsReissue = statement.Supersedes?.Cause == SupersedingCause.Recalculation,
            Claimed = cited.IsPastLeftOut ? statement.Decision.Findings : [],
            Components =
            [
                .. cited.Components.Zip(Citations.ComponentVersionsOf(statement), (made, version) =>
                    new StoredStatement((IStatementEvent)made!, version)
                ),
            ],
        };
        return basis.WithVersionOf(statement);
    }

    /// <summary>
    /// The engine trusts an agreement to have been checked. One that was changed since must be reported, and must not
    /// end the run.
    /// </summary>
    private static Statement? TryDecide(Basis basis, Engine engine)
    {
        try
        {
            return (basis with { Engine = engine }).Decide().Statement;
        }
        catch (Exception fault) when (fault is not (TimeZoneNotFoundException or OutOfMemoryException))
        {
            return null;
        }
    }
}
