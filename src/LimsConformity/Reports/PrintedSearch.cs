using System.Text;
using System.Text.RegularExpressions;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Reports;

/// <summary>What a text from a report was taken to mean.</summary>
/// <param name="Filter">Selects the statements.</param>
/// <param name="Report">The report whose number it is, if there is one.</param>
internal sealed partial record PrintedSearch(StatementFilter Filter, ListedRelease? Report = null)
{
    /// <summary>The most matches that are gathered by their ids, so that the words are looked for only once.</summary>
    public const int MaxGathered = 2000;

    /// <summary>The condition of the indexes of migrations 0011 and 0015, spelt as it is there.</summary>
    private const string IsDescribing =
        "type ~ '^(order_details_recorded|sample_registered|decision_rule_agreed|report_concluded)_v'";

    /// <summary>What such an event says, folded as <see cref="UserText.Fold"/> folds it.</summary>
    private const string Described = "conformity.description_of(data)";

    /// <summary>Whether it has more than <see cref="MaxGathered"/> matches, so that counting them may take long.</summary>
    public bool IsBroad => Filter.Search is not null;

    /// <summary>
    /// Tries the narrowest reading first: a report's title, the words as typed, the words without the label that a
    /// report prints before them, a report's bare number, and last the details of orders and samples.
    /// </summary>
    public static async Task<Outcome<PrintedSearch>> ReadAsync(
        Store store,
        StatementFilter asked,
        CancellationToken cancellation
    )
    {
        if (asked.Check() is { } refusal)
            return refusal;
        if (asked.Search?.InForm(NormalizationForm.FormKC).Trim() is not { } typed)
            return new PrintedSearch(asked);

        await using Db db = await store.SnapshotAsync(cancellation);
        Match title = Title().Match(typed);
        ListedRelease? report = await FindReportAsync(
            db,
            title.Success ? title.Groups["number"].Value : typed,
            asked.AsOf
        );
        StatementFilter ofReport = asked with { Search = null, Ids = [.. report?.Statements ?? []] };
        if (title.Success && report is not null)
            return new PrintedSearch(ofReport, report);

        string words = Label().Replace(typed, "");
        foreach (
            StatementFilter filter in ((StatementFilter[])[asked, asked with { Search = words, SearchesMethod = true }])
        )
        {
            if (await NarrowAsync(db, filter, store.Zone) is { } narrowed)
                return new PrintedSearch(narrowed, report);
        }

        return report is null
            ? new PrintedSearch(asked with { Search = null, Places = await FindPlacesAsync(db, words) })
            : new PrintedSearch(ofReport, report);
    }

    /// <summary>A number may hold spaces and stops, so it is tried whole before what follows it is cut off.</summary>
    private static async Task<ListedRelease?> FindReportAsync(Db db, string text, DateTimeOffset? asOf)
    {
        foreach (string number in ((string[])[text, AfterNumber().Replace(text, "")]).Distinct())
        {
            if (await ReportNumbers.FindAsync(db, number) is var (order, found))
                return (await OrderReleases.LoadAsync(db, order, asOf)).Find(listed => listed.Release.Number == found);
        }

        return null;
    }

    /// <summary>
    /// The filter, with its matches in place of its words if they are few. Null if the words alone match nothing, so that
    /// narrowing a search by a filter never changes what they mean.
    /// </summary>
    private static async Task<StatementFilter?> NarrowAsync(Db db, StatementFilter filter, TimeZoneInfo zone)
    {
        StatementFilter ofAnyStatus = filter with { Status = null };
        var byWords = new StatementFilter
        {
            Search = filter.Search,
            SearchesMethod = filter.SearchesMethod,
            Status = null,
        };
        List<Guid> matches = await GatherAsync(byWords);
        if (matches is [])
            return null;

        if (
            matches.Count > MaxGathered
            && ofAnyStatus != byWords
            && await ofAnyStatus.ResolveAsync(db) is { IsRefused: false } resolved
        )
            matches = await GatherAsync(resolved.Value);
        return matches.Count > MaxGathered ? filter : filter with { Search = null, Ids = [.. matches] };

        Task<List<Guid>> GatherAsync(StatementFilter wanted)
        {
            Conditions where = wanted.ToConditions(zone);
            return db.ListAsync(
                $"SELECT id FROM conformity.statements s WHERE {where} LIMIT {MaxGathered + 1}",
                row => row.GetGuid(0),
                where.Values
            );
        }
    }

    private static async Task<string[]> FindPlacesAsync(Db db, string words)
    {
        Conditions where = new Conditions()
            .And(IsDescribing)
            .AndTrigramsOf(Described, words)
            .AndWords(Described, words);
        return
        [
            .. await db.ListAsync(
                $"SELECT DISTINCT concat_ws(' ', stream_id, data ->> 'key') FROM conformity.mt_events WHERE {where}",
                row => row.GetString(0),
                where.Values
            ),
        ];
    }

    [GeneratedRegex(
        @"\b(report|certificate|sprawozdani\w+|[sś]wiadectw\w+)( z bada[nń]| wzorcowania)?\s+((nr|no|numer|number)\b\.?:?\s*)?(?<number>\S.*)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Title();

    [GeneratedRegex(@"(\s+(of|z dnia)\s.*|[,;.]\s.*|\.)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex AfterNumber();

    /// <summary>Words and a colon, or one of the few labels that reports print without one.</summary>
    [GeneratedRegex(
        @"\A([\p{L} .'’()]{1,40}:\s*|(id|sample|item|order|client|method|pr[oó]bka|obiekt|zlecenie|klient|metoda)\s+((nr|no\.)\s+)?)(?=\S)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Label();
}
