using System.Text.RegularExpressions;
using Microsoft.Extensions.Primitives;

namespace LimsConformity.Web;

/// <summary>One request for a page: its language, what was typed, and the addresses of the other pages.</summary>
/// <param name="http">The request.</param>
/// <param name="root">Where the pages are mounted, without a closing slash.</param>
internal sealed partial class Visit(HttpContext http, string root)
{
    private const int PageSize = 50;

    private Dictionary<string, StringValues> typed = new(http.Request.Query, StringComparer.OrdinalIgnoreCase);

    public Call Call { get; } = new(http);

    public Language Language { get; } = PageLanguage.Of(http.Request);

    /// <summary>The form that was posted, or else the query.</summary>
    public Fields Fields => field ??= new(Typed, Call.Store.Zone);

    public bool IsPosted { get; private set; }

    /// <summary>Why the form on this page was turned down.</summary>
    public Refusal? Refusal { get; set; }

    /// <summary>For the foot of the page. Null before signing in, and on a page that tells of a failure.</summary>
    public LaboratoryDetails? Laboratory { get; set; }

    private string Path => http.Request.PathBase.Add(http.Request.Path).ToUriComponent();

    public void Take(IFormCollection form) => (typed, IsPosted) = (new(form, StringComparer.OrdinalIgnoreCase), true);

    public StringValues Typed(string name) => typed.GetValueOrDefault(name);

    /// <summary>Fills a field of a form that is shown for the first time.</summary>
    public void Suggest(string name, string? value)
    {
        if (!IsPosted && value is not null)
            typed.TryAdd(name, value);
    }

    /// <summary>Empties fields whose text has been taken in, so that it is not sent again.</summary>
    public void Forget(params string[] names) => Array.ForEach(names, name => typed.Remove(name));

    public void SuggestNumber(string name, string? value) =>
        Suggest(name, value is null ? null : Notation.Number(value, Language));

    /// <summary>
    /// A typed figure in the engine's spelling. A comma is a decimal sign only in Polish: in English it could group
    /// thousands.
    /// </summary>
    public string? Number(string name)
    {
        string? text = Fields.Text(name)?.Trim();
        if (text is null || char.IsLetter(text[0]))
            return text;
        if (Language == Language.Pl && PointBeforeThousands().IsMatch(text))
            Fields.Check.Add(name, FormMessages.PointOrThousands(text));
        return (Language == Language.Pl ? text.Replace(',', '.') : text).Replace('−', '-');
    }

    public string[] Lines(string name) =>
        Fields.Text(name)?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    public Paging Paging(bool newestFirst) =>
        new()
        {
            After = Call.Query.Text("after"),
            Limit = PageSize,
            NewestFirst = newestFirst,
        };

    public string Link(string path, params (string Name, string? Value)[] query) =>
        root
        + path
        + QueryString.Create(
            query
                .Where(pair => !string.IsNullOrEmpty(pair.Value))
                .Select(pair => KeyValuePair.Create(pair.Name, pair.Value))
        );

    /// <summary>A link that stays at the instant which this page shows.</summary>
    public string LinkAsOf(string path, params (string Name, string? Value)[] query) =>
        Link(path, [.. query, ("asOf", http.Request.Query["asOf"])]);

    /// <summary>This page from its first item on, with some parameters changed. A null value removes one.</summary>
    public string Here(params (string Name, string? Value)[] changes) =>
        Link(
            $"/{Path[root.Length..].TrimStart('/')}",
            [
                .. http
                    .Request.Query.Where(pair =>
                        pair.Key is not ("after" or PageLanguage.Parameter)
                        && !changes.Any(change => change.Name == pair.Key)
                    )
                    .Select(pair => (pair.Key, (string?)pair.Value)),
                .. changes,
            ]
        );

    /// <summary>
    /// Sends a command, unless a field that was read for it is wrong, and goes on to the page of its answer.
    /// </summary>
    public async Task<Outcome<Reply>> SendAsync<TAnswer>(
        ConformityCommand<TAnswer> command,
        Func<TAnswer, string> next
    ) => (await Fields.Checked(command).ThenAsync(Call.ExecuteAsync)).Select(answer => Reply.GoTo(Link(next(answer))));

    public async Task<Outcome<Reply>> StartAsync(RunJob job) =>
        (await Fields.Checked(job).ThenAsync(Call.StartAsync)).Select(started =>
            Reply.GoTo(Link($"/jobs/{started.Id}"))
        );

    [GeneratedRegex(@"\A[^0-9]*[1-9][0-9]{0,2}\.[0-9]{3}\z")]
    private static partial Regex PointBeforeThousands();
}
