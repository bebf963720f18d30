namespace LimsConformity.Web;

/// <summary>
/// What one route takes and gives. The same description guards the route and fills the OpenAPI document.
/// </summary>
internal sealed record ApiRoute(string Method, string Pattern, Right Right, string Name, string Summary)
{
    /// <summary>
    /// Any other query parameter is refused, because a misspelt filter would otherwise list too much.
    /// </summary>
    public IReadOnlyList<string> Query { get; init; } = [];

    /// <summary>The type of the JSON body; <see cref="TableFile"/> for a file sent as it is.</summary>
    public Type? Body { get; init; }

    /// <summary>The type of the JSON answer; <see cref="IResult"/> for a file.</summary>
    public Type? Answer { get; init; }

    public int Status { get; init; } = StatusCodes.Status200OK;

    public static ApiRoute Get(string pattern, string name, string summary, params string[] query) =>
        new(HttpMethods.Get, pattern, Right.Read, name, summary) { Query = query };

    public static ApiRoute Post(string pattern, Right right, string name, string summary, params string[] query) =>
        new(HttpMethods.Post, pattern, right, name, summary) { Query = query };
}
