using Microsoft.AspNetCore.Mvc;

namespace LimsConformity.Web;

/// <summary>What reports say of the laboratory, with its changes. A manager records it here.</summary>
/// <param name="Laboratory">Its details and logo.</param>
/// <param name="NextNumbers">What the next report of each kind would print.</param>
/// <param name="Changes">The latest changes.</param>
internal sealed record LaboratoryPage(
    LaboratoryState Laboratory,
    IReadOnlyDictionary<OrderKind, string> NextNumbers,
    Page<EventView> Changes
)
{
    public Seen Seen => Seen.Of(new LaboratoryView(Laboratory));

    // The server's limit lies well above a logo's, so that a photograph is answered in words.
    public static void Map(PageRoutes routes) =>
        routes
            .Form("/laboratory", Right.Read, LoadAsync, SubmitAsync, toSubmit: Right.Manage)
            .WithMetadata(new RequestSizeLimitAttribute(TableLimits.MaxFileBytes));

    private static async Task<Outcome<LaboratoryPage>> LoadAsync(Visit visit)
    {
        Call call = visit.Call;
        var reader = new LaboratoryReader(call.Store);
        LaboratoryState laboratory = await reader.LoadAsync(call.Cancellation);
        DetailForm.Suggest(visit, laboratory.Details);
        Dictionary<OrderKind, string> numbers = await LoadNextNumbersAsync(call, laboratory.Details);
        return (await reader.HistoryAsync(visit.Paging(newestFirst: true), call.Cancellation)).Select(
            changes => new LaboratoryPage(laboratory, numbers, changes)
        );
    }

    private static async Task<Dictionary<OrderKind, string>> LoadNextNumbersAsync(Call call, LaboratoryDetails details)
    {
        await using Db db = await call.Store.SnapshotAsync(call.Cancellation);
        DateOnly today = Moment.Of(await db.ScalarAsync<DateTimeOffset>("SELECT now()"), call.Store.Zone).Day;
        Dictionary<OrderKind, string> numbers = [];
        foreach (OrderKind kind in Enum.GetValues<OrderKind>())
            numbers[kind] = (await ReportNumbers.NextAsync(db, details.PatternOf(kind), today, "{order}")).Printed;
        return numbers;
    }

    /// <summary>
    /// The picture is checked before the details are sent, so a form that is refused has stored nothing.
    /// </summary>
    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, LaboratoryPage page)
    {
        if (page.Seen.Check(visit) is { } stale)
            return stale;
        Outcome<ChangeLogo> logo = await ReadLogoAsync(visit, page.Laboratory.Logo);
        if (logo.IsRefused)
            return logo.Refusal;

        var describe = new DescribeLaboratory
        {
            By = visit.Call.By,
            Details = DetailFields.From<LaboratoryDetails>(DetailForm.Read<LaboratoryDetails>(visit.Fields)),
            Reason = visit.Fields.Text("reason"),
        };
        Outcome<LaboratoryView> described = await visit.Fields.Checked(describe).ThenAsync(visit.Call.ExecuteAsync);
        return described.IsRefused ? Beside(described.Refusal) : await visit.SendAsync(logo.Value, _ => "/laboratory");
    }

    /// <summary>Gives each problem its field's name on this page, because <c>name</c> alone is a sample's.</summary>
    private static Refusal Beside(Refusal refusal) =>
        new(
            refusal.Kind,
            [
                .. refusal.Problems.Select(problem =>
                    problem.Field == "reason" ? problem : problem with { Field = DetailForm.Prefix + problem.Field }
                ),
            ]
        );

    private static async Task<Outcome<ChangeLogo>> ReadLogoAsync(Visit visit, Logo? standing)
    {
        var change = new ChangeLogo { By = visit.Call.By, Logo = visit.Fields.Flag("removeLogo") ? null : standing };
        if (visit.Call.Http.Request.Form.Files["logo"] is not { } chosen)
            return change;
        if (chosen.Length > LogoFile.MaxBytes)
            return LogoFile.TooLarge;

        using var content = new MemoryStream();
        await chosen.CopyToAsync(content, visit.Call.Cancellation);
        return LogoFile.Read(content.ToArray()).Select(logo => change with { Logo = logo });
    }
}
