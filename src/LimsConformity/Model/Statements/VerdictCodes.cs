namespace LimsConformity.Model;

/// <summary>A verdict's code, or "withheld".</summary>
internal static class VerdictCodes
{
    public const string Withheld = "withheld";

    public static IEnumerable<string> All => Codes.All<Verdict>().Append(Withheld);

    public static string Of(Decision decision) => decision.Verdict?.Code() ?? Withheld;
}
