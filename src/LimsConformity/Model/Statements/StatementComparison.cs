namespace LimsConformity.Model;

/// <summary>Compares two statements in all that was decided and all that it was decided from.</summary>
internal static class StatementComparison
{
    /// <summary>
    /// The accuracy that risks are promised to. The last bits of exp and log differ between platforms.
    /// </summary>
    private const double RiskTolerance = 1e-9;

    /// <summary>
    /// The names of the fields that differ. The explanation of a withheld statement is no part of it, and may be
    /// reworded.
    /// </summary>
    public static List<string> Differences(Statement left, Statement right)
    {
        var (a, b) = (left.Decision, right.Decision);
        List<string> fields = [];
        Compare("verdict", (a.Verdict, a.Grade) == (b.Verdict, b.Grade));
        Compare("withheld", a.Withheld == b.Withheld);
        Compare("kind", (a.Kind, a.Accredited) == (b.Kind, b.Accredited));
        Compare("acceptanceLimits", (a.AcceptanceLower, a.AcceptanceUpper) == (b.AcceptanceLower, b.AcceptanceUpper));
        Compare("reported", (a.Reported, a.Unit) == (b.Reported, b.Unit));
        Compare("uncertainty", (a.Uncertainty, a.K, a.Interval) == (b.Uncertainty, b.K, b.Interval));
        Compare("specificRisk", IsNear(a.SpecificRisk, b.SpecificRisk));
        Compare("declaredRisk", IsNear(a.DeclaredRisk, b.DeclaredRisk));
        Compare(
            "globalRisks",
            IsNear(a.GlobalFalseAccept, b.GlobalFalseAccept) && IsNear(a.GlobalFalseReject, b.GlobalFalseReject)
        );
        Compare("text", (a.Text, a.Label, a.RuleCode) == (b.Text, b.Label, b.RuleCode));
        Compare("findings", a.Findings.SequenceEqual(b.Findings));
        Compare("agreement", left.Agreement == right.Agreement && left.PolicyVersion == right.PolicyVersion);
        Compare("requirement", left.Requirement == right.Requirement && left.Specification == right.Specification);
        Compare("result", left.Result == right.Result || ConformityJson.Same(left.Result, right.Result));
        Compare(
            "components",
            left.Combination == right.Combination || ConformityJson.Same(left.Combination, right.Combination)
        );
        Compare(
            "subject",
            (left.OrderId, left.OrderNumber, left.Client, left.Key, left.Sample, left.Parameter, left.Method)
                == (
                    right.OrderId,
                    right.OrderNumber,
                    right.Client,
                    right.Key,
                    right.Sample,
                    right.Parameter,
                    right.Method
                )
        );
        return fields;

        void Compare(string field, bool isSame)
        {
            if (!isSame)
                fields.Add(field);
        }
    }

    private static bool IsNear(double? left, double? right) =>
        left is { } a && right is { } b ? Math.Abs(a - b) <= (RiskTolerance * Math.Max(a, b)) + 1e-300 : left == right;
}
