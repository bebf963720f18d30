using System.Text;

namespace LimsConformity.UnitTests;

/// <summary>
/// Decides a table against a table of limits, as <c>decide --limits-file</c> does, under the policy ilac-g8.
/// </summary>
internal static class Dry
{
    private static readonly Policy Ilac = Policy.FindBuiltIn("ilac-g8")!;

    public static Outcome<SpecificationTable> Limits(string limits) =>
        SpecificationTable.Read(
            new("limits", Encoding.UTF8.GetBytes(limits)),
            new(),
            "limits",
            DateOnly.MinValue,
            Ilac.Sheet.Terms,
            Language.Pl
        );

    public static Outcome<DryRun> Try(
        string table,
        string? limits = null,
        string rule = "simple",
        UncertaintyBasis? at = null
    )
    {
        AgreedRule agreed = AgreementReader
            .Resolve(
                new()
                {
                    Policy = Ilac.Id,
                    Rule = rule,
                    UncertaintyAt = at,
                },
                Ilac
            )
            .Value;
        Specification? specification = limits is null ? null : Limits(limits).Value.Specification;
        return ResultTable
            .Read(
                new TableFile("table", Encoding.UTF8.GetBytes(table)),
                new() { LimitsComeFromSpecification = limits is not null },
                Ilac.Sheet.Terms,
                Language.Pl
            )
            .Then(read => DryRun.Of(read.Imported, agreed, specification, new(2026, 3, 2, 8, 0, 0, TimeSpan.Zero)));
    }

    public static DryRun Run(
        string table,
        string? limits = null,
        string rule = "simple",
        UncertaintyBasis? at = null
    ) => Try(table, limits, rule, at).Value;

    public static Statement[] OfSeveral(this DryRun run) =>
        [.. run.Combined.Statements.Select(stored => stored.Statement)];

    /// <summary>Each sum and plan as "fail opinion >4.5 ±0.5 outside-tolerance", or "none".</summary>
    public static string Brief(this DryRun run) =>
        string.Join(" | ", run.OfSeveral().Select(statement => Brief(statement.Decision)).DefaultIfEmpty("none"));

    private static string Brief(Decision decision)
    {
        string?[] parts =
        [
            decision.Grade?.Code() ?? decision.Code(),
            decision.Kind == StatementKind.Opinion ? "opinion" : null,
            decision.Reported is ['n', ..] ? null : decision.Reported,
            decision.Uncertainty is { } uncertainty ? $"±{uncertainty}" : null,
            .. decision.Findings.Except([Finding.UncertaintyMissing]).Select(finding => finding.Code()),
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
