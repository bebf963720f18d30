using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimsConformity.Cli;

/// <summary>The table of results that a command line names.</summary>
internal static class TableInputs
{
    /// <summary>Only a profile needs the store.</summary>
    public static async Task<Outcome<ResultTable>> ReadAsync(
        Invocation run,
        TableFile file,
        AgreedRule rule,
        bool hasSpecification
    )
    {
        string? profile = run.Fields.Text("profile");
        Catalogue catalogue = profile is null
            ? Catalogue.Empty
            : await new CatalogueReader(await run.OpenExistingAsync()).LoadAsync(run.Cancellation);
        return TableProfiles
            .Read(run.Fields.All, profile, catalogue)
            .Then(run.Fields.Checked)
            .Then(options =>
                ResultTable.Read(
                    file,
                    options with
                    {
                        LimitsComeFromSpecification = hasSpecification,
                    },
                    rule.Terms,
                    rule.Language!.Value
                )
            );
    }

    public static SaveTableProfile? ProfileToSave(Invocation run, TableFile file, ResultTable table) =>
        run.Fields.Text("saveProfile") is { } name
            ? TableProfiles.ToCommand(name, file, table.Options, Invocation.By)
            : null;

    /// <summary>An answer's JSON, led by its row and with its names.</summary>
    public static JsonObject WithRow<T>(ImportedRow row, T answer)
    {
        JsonObject json = JsonSerializer.SerializeToNode(answer, ConformityJson.Output)!.AsObject();
        json.Insert(0, "row", row.Row);
        return WithNames(json, row.Entry.Key, row.Entry.Sample, row.Entry.Parameter);
    }

    /// <summary>The JSON of a sum or a plan, which has no row.</summary>
    public static JsonObject WithoutRow<T>(Statement statement, T answer) =>
        WithNames(
            JsonSerializer.SerializeToNode(answer, ConformityJson.Output)!.AsObject(),
            statement.Key,
            statement.Sample,
            statement.Parameter
        );

    private static JsonObject WithNames(JsonObject json, string key, string sample, string parameter)
    {
        if (!json.ContainsKey("key"))
            (json["key"], json["sample"], json["parameter"]) = (key, sample, parameter);
        return json;
    }
}
