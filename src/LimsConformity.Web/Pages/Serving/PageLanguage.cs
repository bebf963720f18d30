namespace LimsConformity.Web;

/// <summary>
/// The language of the pages: <c>?lang=</c>, then the last such choice, then the browser's, and otherwise Polish.
/// </summary>
internal static class PageLanguage
{
    public const string Parameter = "lang";

    private const string Cookie = "lims-conformity-lang";

    public static Language Of(HttpRequest request) =>
        Asked(request)
        ?? Codes.Parse<Language>(request.Cookies[Cookie])
        ?? request
            .GetTypedHeaders()
            .AcceptLanguage.Where(wish => wish.Quality is not 0)
            .OrderByDescending(wish => wish.Quality ?? 1)
            .Select(wish => Codes.Parse<Language>(wish.Value.ToString().Split('-')[0].ToLowerInvariant()))
            .FirstOrDefault(known => known is not null)
        ?? Language.Pl;

    public static void Remember(HttpContext http, string home)
    {
        if (Asked(http.Request) is not { } language)
            return;
        http.Response.Cookies.Append(
            Cookie,
            language.Code(),
            new()
            {
                Path = home.Length > 1 ? home.TrimEnd('/') : home,
                MaxAge = TimeSpan.FromDays(365),
                HttpOnly = true,
                Secure = http.Request.IsHttps,
                SameSite = SameSiteMode.Lax,
                IsEssential = true,
            }
        );
    }

    private static Language? Asked(HttpRequest request) => Codes.Parse<Language>(request.Query[Parameter]);
}
