namespace LimsConformity.Model;

/// <summary>
/// A version of a specification that a reissue applied to a result, although another was in force for its sample.
/// </summary>
internal sealed record VersionChoice(string Name, int Version, DateTimeOffset At)
{
    /// <summary>
    /// The choice that the result's last statement still rests on, if there is one. Corrections keep it.
    /// </summary>
    public static VersionChoice? Standing(ResultLife life, Catalogue catalogue)
    {
        VersionChoice? choice = null;
        for (int next = 1; next < life.Statements.Count; next++)
        {
            StoredStatement stored = life.Statements[next];
            bool isReissue = stored.Statement.Supersedes?.Cause == SupersedingCause.Recalculation;
            choice = After(
                choice,
                life.Statements[next - 1].Statement.Specification,
                stored.Statement.Specification,
                isReissue,
                stored.Made.At,
                catalogue
            );
        }

        return choice;
    }

    /// <summary>
    /// Whether the statement that is being decided rests on a chosen version that is not in force for its sample.
    /// </summary>
    public static bool IsOutOfForce(Basis basis, SpecificationUse? use)
    {
        if (use is null || basis.Life.Statements is not [.., var last])
            return false;

        VersionChoice? choice = After(
            Standing(basis.Life, basis.Catalogue),
            last.Statement.Specification,
            use,
            basis.IsReissue,
            basis.At,
            basis.Catalogue
        );
        return choice is not null && !choice.IsInForce(use.Day, basis.Catalogue);
    }

    private static VersionChoice? After(
        VersionChoice? standing,
        SpecificationUse? before,
        SpecificationUse? use,
        bool isReissue,
        DateTimeOffset at,
        Catalogue catalogue
    )
    {
        if ((before?.Name, before?.Version) == (use?.Name, use?.Version))
            return standing;
        if (!isReissue || use is not { Version: { } version })
            return null;

        var chosen = new VersionChoice(use.Name, version, at);
        return chosen.IsInForce(use.Day, catalogue) ? null : chosen;
    }

    /// <summary>
    /// By what was published when the choice was made, so that later publications change no statement.
    /// </summary>
    private bool IsInForce(DateOnly day, Catalogue catalogue) =>
        catalogue.SpecificationInForce(Name, day, knownAt: At)?.Version == Version;
}
