namespace LimsConformity.Benchmarks;

/// <summary>Results on both sides of a limit, for ten parameters, under a guard band.</summary>
internal static class Workload
{
    public static OrderAgreement Agreement { get; } =
        new()
        {
            Policy = "zpd",
            Rule = "guard-band",
            AgreedWith = "the client",
        };

    public static ResultEntry Entry(int number) =>
        new()
        {
            Key = $"S-{number / 10}/P-{number % 10}",
            Sample = $"S-{number / 10}",
            Parameter = $"P-{number % 10}",
            Requirement = new()
            {
                Specification = "rozporządzeniem",
                Upper = "50",
                Unit = "mg/l",
            },
            Result = new()
            {
                Value = $"{number * 7919L % 6000 / 100m:0.00}",
                Uncertainty = $"{1 + (number % 37 / 10m):0.0}",
                Unit = "mg/l",
            },
        };

    /// <summary>Writes so many of the entries as a table, and returns its path with the tool's options for the agreement.</summary>
    public static async Task<string[]> SaveTableAsync(string folder, int rows)
    {
        string path = Path.Combine(folder, $"{rows}.csv");
        IEnumerable<string> lines = Enumerable
            .Range(0, rows)
            .Select(Entry)
            .Select(entry =>
                $"{entry.Sample},{entry.Parameter},{entry.Result.Value},{entry.Result.Uncertainty},{entry.Result.Unit},{entry.Requirement!.Upper}"
            );
        await File.WriteAllLinesAsync(path, lines.Prepend("sample,parameter,result,U,unit,limit"));
        return [path, "--policy", Agreement.Policy, "--rule", Agreement.Rule];
    }

    public static async Task<Guid> OpenAsync(Store store, string number, string client = "Waterworks")
    {
        Guid order = (
            await new OpenOrder
            {
                By = "analyst",
                Number = number,
                Client = client,
            }.RunAsync(store, default)
        ).Value.Id;
        _ = (
            await new AgreeDecisionRule
            {
                By = "analyst",
                OrderId = order,
                Agreement = Agreement,
            }.RunAsync(store, default)
        ).Value;
        return order;
    }

    public static async Task<IReadOnlyList<StatementView>> RecordAsync(Store store, Guid order, int first, int count) =>
        (
            await new RecordResults
            {
                By = "analyst",
                OrderId = order,
                Results = [.. Enumerable.Range(first, count).Select(Entry)],
            }.RunAsync(store, default)
        ).Value;
}
