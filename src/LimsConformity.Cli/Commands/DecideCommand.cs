using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Cli;

internal static class DecideCommand
{
    public static Verb Verb =>
        new(
            "decide",
            "Decides a table or a .jsonl file of requests, with no database",
            run => Task.FromResult(Run(run)),
            [
                Inputs.Positional("file", "A CSV, TSV or xlsx table, or a .jsonl file"),
                .. AgreementInputs.Symbols,
                .. Inputs.Results,
            ]
        );

    /// <summary>An answer's JSON, led by its row and key.</summary>
    public static JsonObject WithRow<T>(ImportedRow row, T answer)
    {
        JsonObject json = JsonSerializer.SerializeToNode(answer, ConformityJson.Output)!.AsObject();
        json.Insert(0, "row", row.Row);
        if (!json.ContainsKey("key"))
            (json["key"], json["sample"], json["parameter"]) = (row.Entry.Key, row.Entry.Sample, row.Entry.Parameter);
        return json;
    }

    public static Outcome<ResultTable> ReadTable(Invocation run, TableFile file, AgreedRule rule) =>
        run
            .Fields.TableOptions()
            .Then(options => ResultTable.Read(file, options, rule.Terms, rule.Language!.Value))
            .Select(table =>
            {
                foreach (Bilingual note in table.Notes)
                    run.Terminal.Note(note.In(run.Language));
                return table;
            });

    private static Outcome<Exit> Run(Invocation run)
    {
        string path = run.Fields.Required("file");
        return AgreementInputs
            .ReadPolicyFile(run.Fields)
            .Then(own =>
                Path.GetExtension(path).ToLowerInvariant() is ".jsonl" or ".ndjson"
                    ? RequestLines.Decide(run, path, own)
                    : AgreementInputs
                        .Read(run.Fields, agreedWith: "-", own?.Id)
                        .Then(agreement => Resolve(agreement, own))
                        .Then(rule =>
                            Files
                                .ReadTable(path)
                                .Then(file => ReadTable(run, file, rule))
                                .Then(table => DecideTable(run, table, rule))
                        )
            );
    }

    private static Outcome<AgreedRule> Resolve(OrderAgreement agreement, Policy? own) =>
        agreement.Specification is null
            ? AgreementInputs
                .FindPolicy(agreement.Policy, own)
                .Then(policy => AgreementReader.Resolve(agreement, policy))
            : Refusal.Invalid("specification", ToolMessages.SpecificationNeedsDatabase);

    private static Outcome<Exit> DecideTable(Invocation run, ResultTable table, AgreedRule rule) =>
        table
            .Locate(table.Rows.Each(row => Decider.Decide(rule, row.Entry.Requirement, row.Entry.Result)))
            .Select(decisions =>
            {
                foreach (var (row, decision) in table.Rows.Zip(decisions))
                {
                    if (run.IsJson)
                        run.Terminal.Json(WithRow(row, decision));
                    else
                        run.Terminal.Lines(
                            StatementLines.Of(row.Entry.Key, decision, row.Entry.Requirement, rule.Language!.Value)
                        );
                }

                if (!run.IsJson)
                    run.Terminal.Lines(["", StatementLines.Count(decisions, rule.Language!.Value)]);
                return Exit.Done;
            });
}
