namespace LimsConformity.Decisions.Engines;

/// <summary>A released version of the decision logic: today's logic with that version's errata put back.</summary>
internal sealed record Engine(string Version, IReadOnlyList<Erratum> Errata)
{
    /// <summary>Oldest first. An entry gains the errata that are found later, and never loses one.</summary>
    public static IReadOnlyList<Engine> Released { get; } =
    [
        new(
            "1.0.0",
            [
                Erratum.AmountTakenAsGrowingBand,
                Erratum.LateAgreementUnmarked,
                Erratum.RevisedLimitUnmarked,
                Erratum.VersionNotInForceUnmarked,
                Erratum.OverriddenRevisionUnmarked,
                Erratum.ReturnFromWithdrawalUnmarked,
                Erratum.SpecificationUnnamed,
                Erratum.UnitSpellingUnknown,
            ]
        ),
        new("1.1.0", []),
        new("1.2.0", []),
    ];

    public static Engine Current { get; } = Released[^1];

    /// <summary>Null for a version that this release does not know.</summary>
    public static Engine? Find(string version) => Released.FirstOrDefault(engine => engine.Version == version);

    /// <summary>False if either text is no version.</summary>
    public static bool IsLater(string? version, string? than) =>
        System.Version.TryParse(version, out Version? later)
        && System.Version.TryParse(than, out Version? earlier)
        && later > earlier;

    /// <summary>Whether a later release may have such an engine.</summary>
    public static bool IsYetToCome(string? version) => IsLater(version, Current.Version);

    public bool Has(Erratum erratum) => Errata.Contains(erratum);

    public Engine Without(Erratum erratum) => this with { Errata = [.. Errata.Except([erratum])] };
}
