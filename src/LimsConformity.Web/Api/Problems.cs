using Microsoft.AspNetCore.WebUtilities;

namespace LimsConformity.Web;

/// <summary>An RFC 9457 problem. <paramref name="Errors"/> holds the messages for each field.</summary>
internal sealed record ProblemBody(string Type, string Title, int Status, string Detail, IReadOnlyDictionary<string, string[]> Errors);

internal static class Problems
{
    public const string MediaType = "application/problem+json";

    private const int MaxInDetail = 5;

    public static IResult Of(Refusal refusal) => Of(
        Failures.StatusOf(refusal),
        string.Join("; ", refusal.Problems.Take(MaxInDetail)) + (refusal.Problems.Count > MaxInDetail ? $"; and {refusal.Problems.Count - MaxInDetail} more" : ""),
        refusal.Problems.GroupBy(problem => problem.Field, problem => problem.Message).ToDictionary(field => field.Key, field => field.ToArray()));

    public static IResult Of(int status, string detail, Dictionary<string, string[]>? errors = null) =>
        Results.Json(new ProblemBody("about:blank", ReasonPhrases.GetReasonPhrase(status), status, detail, errors ?? []), ConformityJson.Output, MediaType, status);
}
