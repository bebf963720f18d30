namespace LimsConformity.Documents;

/// <summary>The values of <c>refType</c> that the writer and the reader of certificates share.</summary>
internal static class DccKinds
{
    public const string Error = "basic_measurementError";
    public const string Measured = "basic_measuredValue";
    public const string Reference = "basic_referenceValue";
    public const string Conformity = "basic_conformity";
    public const string ToleranceLower = "basic_toleranceLimitLower";
    public const string ToleranceUpper = "basic_toleranceLimitUpper";
    public const string AcceptanceLower = "basic_acceptanceLimitLower";
    public const string AcceptanceUpper = "basic_acceptanceLimitUpper";

    /// <summary>
    /// The schema has no mark for a limit that lies outside its own tolerance, so its description says it.
    /// </summary>
    public static readonly Bilingual Exclusive = new(
        "The limit itself lies outside.",
        "Sama wartość graniczna nie jest dopuszczalna."
    );

    public static readonly string[] Limits = [ToleranceLower, ToleranceUpper, AcceptanceLower, AcceptanceUpper];
}
