/// <summary>
/// The runtime calls this before a program's own code when <c>DOTNET_STARTUP_HOOKS</c> names this assembly, and requires
/// it outside any namespace. It stands for a program that uses the decision library alone.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        try
        {
            Decision decision = Decider
                .Decide(
                    new()
                    {
                        Agreement = new() { Policy = "ilac-g8", Rule = "simple" },
                        Requirement = new()
                        {
                            Specification = "the regulation",
                            Upper = "10",
                            Unit = "µg/l",
                        },
                        Result = new()
                        {
                            Value = "0.02",
                            Uncertainty = "0.001",
                            Unit = "mg/l",
                        },
                    }
                )
                .Value;
            Console.WriteLine($"library: {decision.Verdict}");
        }
        catch (PlatformNotSupportedException refusal)
        {
            Console.WriteLine($"library: {refusal.Message}");
        }
    }
}
