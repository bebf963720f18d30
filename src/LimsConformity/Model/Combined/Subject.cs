using System.Security.Cryptography;
using System.Text;

namespace LimsConformity.Model;

/// <summary>
/// A sum or a sampling plan in one sample. Its statements have a life of their own, under a key made of its names.
/// </summary>
internal sealed record Subject(CombinationKind Kind, string Sample, string Parameter)
{
    /// <summary>It is stored, so it never changes: <c>sum:w-1|suma aflatoksyn</c>.</summary>
    public string Key { get; } = KeyOf(Kind, Sample, Parameter);

    public static Subject Of(ResultLife combined) =>
        new(combined.CombinedAs!.Value, combined.Entry.Sample, combined.Entry.Parameter);

    /// <summary>
    /// The plan that a result would be a unit of. Results under the aliases of one row are units of one plan.
    /// </summary>
    public static Subject PlanOf(Statement unit) =>
        new(CombinationKind.Plan, unit.Sample, unit.Specification?.Parameter ?? unit.Parameter);

    /// <summary>Whether a key has the form of a subject's. A result's key may have it too.</summary>
    public static bool IsKey(string key) =>
        key.Contains('|', StringComparison.Ordinal)
        && Codes.All<CombinationKind>().Any(kind => key.StartsWith($"{kind}:", StringComparison.Ordinal));

    private static string KeyOf(CombinationKind kind, string sample, string parameter)
    {
        string escaped = SampleNames
            .KeyOf(sample)
            .Replace(@"\", @"\\", StringComparison.Ordinal)
            .Replace("|", @"\|", StringComparison.Ordinal);
        string names = $"{escaped}|{SpecificationLimit.KeyOf(parameter)}";
        if (names.Length > 2 * UserText.MaxName)
            names = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(names)));
        return $"{kind.Code()}:{names}";
    }
}
