namespace LimsConformity.IntegrationTests;

/// <summary>What most tests start from.</summary>
internal static class Given
{
    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public static string Repository { get; } = FindRepository(new(AppContext.BaseDirectory));

    public static string SampleTable => Path.Combine(Repository, "samples", "drinking-water.csv");

    public static OrderAgreement Agreed(string rule = "simple", string policy = "ilac-g8") =>
        new()
        {
            Policy = policy,
            Rule = rule,
            AgreedWith = "the client",
        };

    /// <summary>Nitrate in the sample named by the key: at most 50 mg/l, with U = 5 mg/l.</summary>
    public static ResultEntry Nitrate(string key, string value, string? uncertainty = "5") =>
        new()
        {
            Key = key,
            Sample = key,
            Parameter = "nitrate",
            Requirement = new()
            {
                Specification = "the regulation",
                Upper = "50",
                Unit = "mg/l",
            },
            Result = new()
            {
                Value = value,
                Uncertainty = uncertainty,
                Unit = "mg/l",
            },
        };

    /// <summary>
    /// Waits for what another process or a background loop does. The bound only keeps a failure from hanging.
    /// </summary>
    public static async Task EventuallyAsync(
        Func<Task<bool>> condition,
        [System.Runtime.CompilerServices.CallerArgumentExpression(nameof(condition))] string what = ""
    )
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(50));
        for (
            DateTime end = DateTime.UtcNow.AddMinutes(3);
            !await condition();
            await timer.WaitForNextTickAsync(Cancellation)
        )
            Assert.True(DateTime.UtcNow < end, $"Never came true: {what}");
    }

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "LimsConformity.sln"))
            ? folder.FullName
            : FindRepository(folder.Parent!);
}
