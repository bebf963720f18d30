using System.Text.Json;
using System.Text.Json.Serialization;

namespace LimsConformity.Storage;

/// <summary>Keeps a refusal's codes and both its languages while it lies in an inbox.</summary>
internal sealed class WholeRefusalConverter : JsonConverter<Refusal>
{
    public override Refusal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        StoredRefusal stored = JsonSerializer.Deserialize<StoredRefusal>(ref reader, ConformityJson.Stored)!;
        return new(stored.Kind, [.. stored.Problems.Select(Restore)]);

        static Problem Restore(StoredProblem problem) =>
            new(problem.Field, problem.Cause) { PolishField = problem.PolishField };
    }

    public override void Write(Utf8JsonWriter writer, Refusal value, JsonSerializerOptions options)
    {
        StoredProblem[] problems =
        [
            .. value.Problems.Select(problem => new StoredProblem(problem.Field, problem.PolishField, problem.Cause)),
        ];
        JsonSerializer.Serialize(writer, new StoredRefusal(value.Kind, problems), ConformityJson.Stored);
    }

    private sealed record StoredRefusal(RefusalKind Kind, StoredProblem[] Problems);

    private sealed record StoredProblem(string Field, string? PolishField, Message Cause);
}
