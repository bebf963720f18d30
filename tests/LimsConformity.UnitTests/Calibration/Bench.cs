using System.Text;

namespace LimsConformity.UnitTests;

/// <summary>Decides a calibration table as <c>decide</c> does.</summary>
internal static class Bench
{
    private static readonly Policy Ilac = Policy.FindBuiltIn("ilac-g8")!;

    public static Outcome<DryRun> Run(
        string table,
        string options = "",
        string? limits = null,
        Agreement? agreement = null
    )
    {
        AgreedRule rule = AgreementReader.Resolve(agreement ?? new() { Policy = Ilac.Id, Rule = "simple" }, Ilac).Value;
        Outcome<Specification?> specification = limits is null
            ? (Specification?)null
            : SpecificationTable
                .Read(
                    new("limits", Encoding.UTF8.GetBytes(limits)),
                    new(),
                    "limits",
                    DateOnly.MinValue,
                    rule.Terms,
                    Language.En
                )
                .Select<Specification?>(read => read.Specification);
        TableOptions given = Sheets.Options(options) with { LimitsComeFromSpecification = limits is not null };
        return specification.Then(published =>
            Sheets
                .Read(table, given)
                .Then(read => read.Locate(DryRun.Of(read.Imported, rule, published, DateTimeOffset.UnixEpoch)))
        );
    }

    /// <summary>A row at a time: "1.2 V in -1.2..1.2 pass".</summary>
    public static string Verdicts(this Outcome<DryRun> run) =>
        string.Join(
            " | ",
            from statement in run.Value.Statements
            let result = $"{statement.Decision.Reported} {statement.Decision.Unit}".TrimEnd()
            select $"{result} in {statement.Requirement?.Lower}..{statement.Requirement?.Upper} {statement.Decision.Code()}"
        );

    /// <summary>The only sample's conclusion, and after a slash the one as found.</summary>
    public static string Conclusion(this Outcome<DryRun> run) =>
        run.Value.History.Conclusions.Single() is var sample && sample.AsFound is { } asFound
            ? $"{sample.Conclusion.Code()}/{asFound.Code()}"
            : sample.Conclusion.Code();
}
