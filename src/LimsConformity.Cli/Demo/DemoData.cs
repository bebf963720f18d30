namespace LimsConformity.Cli;

/// <summary>The example orders of <c>serve --demo</c>. Names and results are made up.</summary>
internal static class DemoData
{
    private const string Analyst = "analyst";

    public static Laboratory Laboratory => new() { Name = "Laboratorium Pokazowe", Address = "ul. Przykładowa 1, 00-000 Miasto", Contact = "laboratorium@example.org" };

    public static async Task FillAsync(Store store, CancellationToken cancellation)
    {
        foreach (var (index, policy) in Policy.BuiltIn.Index())
        {
            var opening = new OpenOrder { By = Analyst, Number = $"LB/{index + 1}/2026", Client = $"Klient {index + 1}" };
            Guid order = (await opening.RunAsync(store, cancellation)).Value.Id;
            await new AgreeDecisionRule { By = Analyst, OrderId = order, Agreement = new() { Policy = policy.Id, Rule = "simple", AgreedWith = opening.Client } }.RunAsync(store, cancellation);
        }
    }
}
