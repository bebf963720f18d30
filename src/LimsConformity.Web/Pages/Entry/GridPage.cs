namespace LimsConformity.Web;

/// <summary>
/// Takes results that are typed or pasted, shows the verdict of each, and records them once that is confirmed. The grid
/// is read and imported as an uploaded file is.
/// </summary>
internal sealed record GridPage(UploadPage Upload) : IScripted
{
    public OrderView Order => Upload.Order;

    public ResultGrid Grid { get; private init; } = null!;

    /// <summary>If the grid was refused, this holds the answers of the rows that were not at fault.</summary>
    public TableUpload? Preview { get; private init; }

    /// <summary>What the button that records sends. Nothing matches it unless the whole grid was previewed.</summary>
    public string Digest { get; private init; } = "none";

    public static void Map(PageRoutes routes) =>
        routes
            .Form("/orders/{id}/results", Right.Record, LoadAsync, SubmitAsync)
            .WithFormOptions(valueCountLimit: (ResultGrid.MaxRows + 10) * ResultGrid.MaxColumns);

    private static async Task<Outcome<GridPage>> LoadAsync(Visit visit) =>
        await (await UploadPage.LoadAsync(visit)).ThenAsync(async upload =>
            (
                visit.IsPosted
                    ? ResultGrid.Read(visit.Fields)
                    : await Worksheet.LoadAsync(visit, upload.Order, upload.Catalogue, ResultGrid.MaxRows / 2)
            ).Select(grid => new GridPage(upload) { Grid = grid })
        );

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, GridPage posted)
    {
        Outcome<ResultGrid> edited = Edit(visit, posted.Grid);
        if (edited.IsRefused)
            return edited.Refusal;

        GridPage page = posted with { Grid = edited.Value };
        string? seen = visit.Fields.Text("confirm");
        if (!page.Grid.HasEntries)
            return Reply.Show(page, seen is null ? null : Refusal.Invalid("", FormMessages.GridIsEmpty));

        Outcome<TableUpload>? confirmed = seen is null ? null : await page.RunAsync(visit, page.Grid, seen);
        if (confirmed is { IsRefused: false })
            return Reply.GoTo(visit.Link($"/orders/{page.Order.Id}"));

        Outcome<TableUpload> read = await page.RunAsync(visit, page.Grid);
        if (!read.IsRefused)
        {
            Refusal? unseen = confirmed is null ? null : Refusal.Conflict("", FormMessages.VerdictsUnseen);
            return Reply.Show(page with { Preview = read.Value, Digest = read.Value.Digest }, unseen);
        }

        HashSet<int> faulty = [.. read.Refusal.Problems.Select(ProblemPlace.RowOf).OfType<int>()];
        Outcome<TableUpload> others = await page.RunAsync(visit, page.Grid.WithoutEntriesOf(faulty));
        return Reply.Show(
            page with
            {
                Preview = others.IsRefused ? null : others.Value,
            },
            TableOptionWords.Reword(read.Refusal)
        );
    }

    /// <summary>Takes in what was pasted, and a column that was asked for.</summary>
    private static Outcome<ResultGrid> Edit(Visit visit, ResultGrid grid)
    {
        var (text, at, added) = (
            visit.Fields.Text("paste"),
            visit.Fields.Whole("pasteAt"),
            visit.Fields.Code<Column>("addColumn")
        );
        Outcome<ResultGrid> pasted = visit
            .Fields.Checked(grid)
            .Then(typed => text is null ? typed : Pasting.Into(typed, text, at));
        if (pasted.IsRefused)
            return pasted;

        ResultGrid edited = added is { } role
            ? pasted.Value.WithColumn(Worksheet.HeadingOf(role, visit.Language))
            : pasted.Value;
        if (edited.Headings.Count > ResultGrid.MaxColumns)
            return ResultGrid.TooLarge;

        visit.Forget("paste", "addColumn");
        return edited;
    }

    /// <summary>A preview, unless <paramref name="seen"/> confirms one.</summary>
    private async Task<Outcome<TableUpload>> RunAsync(Visit visit, ResultGrid grid, string? seen = null)
    {
        IReadOnlyList<SampleConclusion> samples = await visit.Call.Samples.ConcludeAsync(
            Order.Id,
            null,
            visit.Call.Cancellation
        ) ?? [];
        HashSet<(string, string)> awaited =
        [
            .. from sample in samples
            from item in sample.Open
            where item.Cause == OpenCause.Pending
            select (sample.Sample, item.Parameter),
        ];
        return await UploadRequest
            .Read(grid.ToFile(visit.Language), visit.Fields, Upload.Catalogue, OptionsOf)
            .Select(request =>
                request with
                {
                    Seen = seen,
                    IsPreview = seen is null,
                    Concludes = seen is null,
                    IsAwaited = row => awaited.Contains((row.Sample, row.Parameter)),
                }
            )
            .ThenAsync(request => request.RunAsync(visit.Call, Order, Upload.Catalogue));

        IReadOnlyList<string> OptionsOf(string name) =>
            [
                .. TableOptionFields.Read(visit, name),
                .. name == "column"
                    ? Worksheet.OptionsFor(grid.UsedColumns.Select(column => grid.Headings[column]))
                    : [],
            ];
    }
}

/// <summary>The cells of the grid, with each row's answer beside it.</summary>
internal sealed record GridTable(GridPage Page) : IPart;
