using System.Text.Json;

namespace LimsConformity.UnitTests;

/// <summary>Small tables in the forms of real exports, each with its answers or the text of its error.</summary>
public sealed class FormTests
{
    private static readonly Policy Ilac = Policy.FindBuiltIn("ilac-g8")!;

    private static readonly Form[] Forms =
    [
        .. File.ReadLines(Repository.Case("forms.jsonl"))
            .Select(line => JsonSerializer.Deserialize<Form>(line, JsonSerializerOptions.Web)!),
    ];

    /// <summary>A case with a table of limits needs the command line.</summary>
    public static TheoryData<string> Ids => [.. Forms.Where(form => form.Limits is null).Select(form => form.Id)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_form_is_answered_or_asked_about(string id)
    {
        Form form = Forms.Single(form => form.Id == id);
        ILookup<string, string> typed = (form.Options ?? []).Chunk(2).ToLookup(pair => pair[0][2..], pair => pair[1]);
        AgreedRule rule = AgreementReader
            .Resolve(new() { Policy = Ilac.Id, Rule = typed["rule"].FirstOrDefault() ?? "simple" }, Ilac)
            .Value;

        Outcome<ResultTable> table = Sheets.Read(form.Table, TableOptions.Read(name => [.. typed[name]]).Value);

        if (form.Answers is null || (table.IsRefused && form.Asks is not null))
        {
            table.AssertRefused(form.Asks!);
            return;
        }

        Assert.Equal(form.Answers.Length, table.Value.Rows.Count);
        foreach (var (wanted, entry) in form.Answers.Zip(table.Value.Rows.Select(row => row.Entry)))
        {
            JsonElement answer = Decider.Decide(rule, entry.Requirement, entry.Result).Value.ToJson();
            Assert.All(wanted, field =>
                Assert.True(Holds(field.Key, field.Value, entry, answer), $"{field} in {answer}")
            );
        }
    }

    private static bool Holds(string field, JsonElement wanted, ResultEntry entry, JsonElement answer) =>
        field switch
        {
            "sampleHolds" => entry.Sample.Contains(wanted.GetString()!, StringComparison.Ordinal),
            "accredited" => entry.Accredited == wanted.GetBoolean(),
            "verdictIn" => wanted
                .EnumerateArray()
                .Any(one => JsonElement.DeepEquals(one, answer.GetProperty("verdict"))),
            _ => JsonElement.DeepEquals(wanted, answer.GetProperty(field)),
        };

    private sealed record Form(
        string Id,
        string Table,
        string[]? Options,
        string? Limits,
        string? Asks,
        Dictionary<string, JsonElement>[]? Answers
    );
}
