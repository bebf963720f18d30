namespace LimsConformity.Decisions;

/// <summary>The values of <see cref="Agreement.Rule"/>. A policy offers some or all of them.</summary>
public static class ConformityRules
{
    /// <summary>Simple acceptance: the acceptance limits are the tolerance limits.</summary>
    public const string Simple = "simple";

    /// <summary>Guarded acceptance: the acceptance limits lie r·U inside the tolerance.</summary>
    public const string GuardBand = "guard-band";

    /// <summary>Guarded rejection: they lie r·U outside it.</summary>
    public const string GuardedRejection = "guarded-rejection";

    /// <summary>Four verdicts, with conditional ones within r·U of a limit.</summary>
    public const string NonBinary = "non-binary";

    /// <summary>The root-sum-square guard band.</summary>
    public const string Rss = "rss";

    /// <summary>The guard band of NCSLI RP-10.</summary>
    public const string Rp10 = "rp10";

    /// <summary>Dobbert's managed guard band.</summary>
    public const string Dobbert = "dobbert";

    /// <summary>Acceptance limits at an agreed specific risk.</summary>
    public const string TargetRisk = "target-risk";

    /// <summary>Acceptance limits at an agreed global risk of false acceptance.</summary>
    public const string GlobalRisk = "global-risk";

    /// <summary>The client's own guard band or acceptance limits.</summary>
    public const string Client = "client";
}
