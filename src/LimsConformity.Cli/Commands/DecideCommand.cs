namespace LimsConformity.Cli;

internal static class DecideCommand
{
    public static Verb Verb =>
        new(
            "decide",
            "Decides a table or a .jsonl file of requests, with no database",
            RunAsync,
            [
                Inputs.Positional("file", "A CSV, TSV, xlsx, xls or ods table, or a .jsonl file"),
                .. AgreementInputs.Symbols,
                Inputs.Text("limits-file", "FILE", "A table of limits by parameter, for rows that give none"),
                .. Inputs.Results,
            ]
        );

    private static async Task<Outcome<Exit>> RunAsync(Invocation run)
    {
        string path = run.Fields.Required("file");
        Outcome<Policy?> own = AgreementInputs.ReadPolicyFile(run.Fields);
        if (own.IsRefused)
            return own.Refusal;
        if (Path.GetExtension(path).ToLowerInvariant() is ".jsonl" or ".ndjson")
            return RequestLines.Decide(run, path, own.Value);

        Outcome<AgreedRule> rule = AgreementInputs
            .Read(run.Fields, agreedWith: "-", own.Value?.Id)
            .Then(agreement => Resolve(agreement, own.Value));
        if (rule.IsRefused)
            return rule.Refusal;

        Outcome<Specification?> limits = ReadLimits(run, rule.Value);
        if (limits.IsRefused)
            return limits.Refusal;

        Outcome<TableFile> file = Files.ReadTable(path);
        Outcome<ResultTable> table = await file.ThenAsync(read =>
            TableInputs.ReadAsync(run, read, rule.Value, hasSpecification: limits.Value is not null)
        );
        Outcome<Exit> decided = table.Then(read => Decide(run, read, rule.Value, limits.Value));
        if (decided.IsRefused || TableInputs.ProfileToSave(run, file.Value, table.Value) is not { } profile)
            return decided;
        return await run.SealAsync(await run.ExecuteAsync(profile), saved =>
            run.Terminal.Note($"Saved the profile {saved.Name}.")
        );
    }

    private static Outcome<AgreedRule> Resolve(OrderAgreement agreement, Policy? own) =>
        agreement.Specification is null
            ? AgreementInputs
                .FindPolicy(agreement.Policy, own)
                .Then(policy => AgreementReader.Resolve(agreement, policy))
            : Refusal.Invalid("specification", ToolMessages.SpecificationNeedsDatabase);

    /// <summary>
    /// The table options are those of the results. Only what the limits are called, and the decimal sign, hold for both
    /// files.
    /// </summary>
    private static Outcome<Specification?> ReadLimits(Invocation run, AgreedRule rule)
    {
        if (run.Fields.Text("limitsFile") is not { } path)
            return (Specification?)null;

        Outcome<TableOptions> options = TableOptions.Read(name =>
            name is "specification" or "decimal" ? run.Fields.All(name) : []
        );
        Outcome<SpecificationTable> table = options.Then(given =>
            Files
                .ReadTable(path)
                .Then(file =>
                    SpecificationTable.Read(
                        file,
                        given,
                        Path.GetFileNameWithoutExtension(path),
                        DateOnly.MinValue,
                        rule.Terms,
                        rule.Language!.Value
                    )
                )
        );
        if (table.IsRefused)
            return table.Refusal.Under("limits-file");

        run.Note(table.Value.Notes);
        return table.Value.Specification;
    }

    private static Outcome<Exit> Decide(Invocation run, ResultTable table, AgreedRule rule, Specification? limits)
    {
        run.Note(table.Notes);
        Outcome<DryRun> decided = table.Locate(DryRun.Of(table.Imported, rule, limits, DateTimeOffset.UtcNow));
        if (decided.IsRefused)
            return decided.Refusal;

        run.Note(
            StatedVerdicts.Notes(table.Imported, decided.Value.Statements.Select(statement => statement.Decision))
        );
        run.Note([.. decided.Value.Combined.Notes]);
        Statement[] combined = [.. decided.Value.Combined.Statements.Select(stored => stored.Statement)];
        IReadOnlyList<Statement> statements = [.. decided.Value.Statements, .. combined];
        if (run.IsJson)
            return run.PrintEach(
                table
                    .Rows.Zip(statements, (row, statement) =>
                        PointLines.WithPoint(
                            TableInputs.WithRow(row, statement.Decision.WithTur(statement.Requirement)),
                            statement
                        )
                    )
                    .Concat(
                        combined.Select(statement =>
                            TableInputs.WithoutRow(statement, statement.Decision.WithTur(statement.Requirement))
                        )
                    ),
                _ => []
            );

        Language language = rule.Language!.Value;
        run.Terminal.Lines(
            statements.SelectMany(statement =>
                StatementLines.Of(
                    statement.Combination is null
                        ? statement.Key + PointLines.Of(statement.Result, language)
                        : $"{statement.Sample}/{statement.Parameter}",
                    statement.Decision,
                    statement.Requirement,
                    language
                )
            )
        );
        run.Terminal.Lines([
            "",
            new VerdictCounts(statements.Select(statement => statement.Decision)).In(language),
            .. SampleLines.Heading(language),
            .. ReportSample.AllOf(decided.Value.History).SelectMany(sample => SampleLines.Of(sample, language)),
        ]);
        return Exit.Done;
    }
}
