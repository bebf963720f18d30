namespace LimsConformity.Decisions;

/// <summary>The ids of the built-in policies, for <see cref="Agreement.Policy"/>.</summary>
public static class ConformityPolicies
{
    /// <summary>The recommended policy: every rule, any k, and the computed risk in each sentence.</summary>
    public const string IlacG8 = "ilac-g8";

    /// <summary>A testing laboratory's sheet.</summary>
    public const string TestingLab = "testing-lab";

    /// <summary>A calibration laboratory's sheet.</summary>
    public const string CalibrationLab = "calibration-lab";

    /// <summary>A food laboratory's sheet.</summary>
    public const string FoodLab = "food-lab";

    /// <summary>A sanitary laboratory's sheet.</summary>
    public const string SanitaryLab = "sanitary-lab";

    /// <summary>Rules ZPD-1 to ZPD-4: simple acceptance, and any guard band.</summary>
    public const string Zpd = "zpd";
}
