using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;

namespace LimsConformity.Web;

/// <summary>
/// An RFC 9457 problem. <paramref name="Errors"/> holds the messages for each field, and <paramref name="Problems"/>
/// each message with its stable code.
/// </summary>
internal sealed record ProblemBody(
    string Type,
    string Title,
    int Status,
    string Detail,
    IReadOnlyDictionary<string, string[]> Errors,
    IReadOnlyList<Problem> Problems
);

internal static class Problems
{
    public const string MediaType = "application/problem+json";

    private const int MaxInDetail = 5;

    public static IResult Of(Refusal refusal)
    {
        string detail = string.Join("; ", refusal.Problems.Take(MaxInDetail));
        if (refusal.Problems.Count > MaxInDetail)
            detail += $"; and {refusal.Problems.Count - MaxInDetail} more";
        return Of(Failures.StatusOf(refusal), detail, refusal.Problems);
    }

    public static IResult Of(int status, string detail) => Of(status, detail, []);

    private static JsonHttpResult<ProblemBody> Of(int status, string detail, IReadOnlyList<Problem> problems)
    {
        Dictionary<string, string[]> errors = problems
            .GroupBy(problem => problem.Field, problem => problem.Message)
            .ToDictionary(field => field.Key, field => field.ToArray());
        var body = new ProblemBody(
            "about:blank",
            ReasonPhrases.GetReasonPhrase(status),
            status,
            detail,
            errors,
            problems
        );
        return TypedResults.Json(body, ConformityJson.Output, MediaType, status);
    }
}
