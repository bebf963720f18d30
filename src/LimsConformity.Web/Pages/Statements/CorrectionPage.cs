namespace LimsConformity.Web;

/// <summary>
/// Corrects the result behind a statement. The form starts from the result as it was recorded, and from the limits that
/// were applied to it.
/// </summary>
internal sealed record CorrectionPage(StatementTrace Trace, AgreementView? Latest)
{
    /// <summary>Whether a correction will be decided under another agreement than this statement was.</summary>
    public bool HasLaterAgreement => Latest?.RecordedAt != Trace.Agreement?.RecordedAt;

    public Seen Seen =>
        Seen.Of((object?[])[Statement.Status, Trace.SupersededBy, Trace.LatestEntry, Latest?.RecordedAt]);

    public StatementView Statement => Trace.Statement;

    public ResultEntry Entry =>
        Statement.Status is StatementStatus.Withdrawn or StatementStatus.Void && Trace.SupersededBy is null
            ? Trace.LatestEntry
            : Trace.Entry;

    /// <summary>A specification's limits are shown too, so that changing one keeps the other.</summary>
    public Requirement? Limits => (Entry.Requirement ?? Statement.Statement.Requirement)?.AsStated();

    public PointForm Point => new(Entry.Result, Limits);

    public static void Map(PageRoutes routes) =>
        routes.Form("/statements/{id}/correction", Right.Record, LoadAsync, SubmitAsync);

    private static async Task<Outcome<CorrectionPage>> LoadAsync(Visit visit)
    {
        Outcome<StatementTrace> trace = await StatementPage.TraceAsync(visit);
        if (trace.IsRefused)
            return trace.Refusal;

        if (trace.Value.Combination is not null)
            return Refusal.Conflict("", CombinedMessages.CombinedIsNotEntered);

        OrderView order = (
            await visit.Call.Orders.GetAsync(trace.Value.Statement.OrderId, null, visit.Call.Cancellation)
        ).Value;
        var page = new CorrectionPage(trace.Value, order.Agreement);
        page.Suggest(visit);
        return page;
    }

    private static async Task<Outcome<Reply>> SubmitAsync(Visit visit, CorrectionPage page)
    {
        if (page.Seen.Check(visit) is { } outdated)
            return outdated;

        var command = new CorrectResult
        {
            By = visit.Call.By,
            OrderId = page.Statement.OrderId,
            Correction = page.Read(visit),
        };
        page.CheckHiddenFigures(command.Correction, visit.Fields.Check);
        return (await visit.Fields.Checked(command).ThenAsync(visit.Call.ExecuteAsync)).Then<Reply>(corrected =>
            corrected.StatementId == page.Statement.StatementId && corrected.Status == StatementStatus.Current
                ? Refusal.Invalid("", FormMessages.NothingCorrected)
                : Reply.GoTo(visit.Link($"/statements/{corrected.StatementId}"))
        );
    }

    /// <summary>Figures that the form does not show are kept, so nothing may change what they mean.</summary>
    private void CheckHiddenFigures(Correction correction, InputCheck check)
    {
        var (was, now) = (correction.Requirement is null ? null : Limits, correction.Requirement);
        if (
            correction.Result is not { Range: null, Budget: null, StandardUncertainty: null }
            && Differ(Entry.Result.Unit ?? was?.Unit, correction.Result.Unit ?? now?.Unit)
        )
            check.Add("result.unit", FormMessages.UnitOfHiddenParts);

        bool hasOwnAcceptance = (was?.AcceptanceLower ?? was?.AcceptanceUpper) is not null;
        if (
            (hasOwnAcceptance || was?.Prior is not null)
            && Differ(was!.Unit ?? Entry.Result.Unit, now!.Unit ?? correction.Result.Unit)
        )
            check.Add("requirement.unit", FormMessages.UnitOfHiddenLimits);
        if (hasOwnAcceptance && (Differ(was!.Lower, now!.Lower) || Differ(was.Upper, now.Upper)))
            check.Add(Differ(was.Lower, now.Lower) ? "lower" : "upper", FormMessages.LimitWithHiddenAcceptance);

        static bool Differ(string? before, string? after) => UserText.Tidy(before) != UserText.Tidy(after);
    }

    private void Suggest(Visit visit)
    {
        visit.SuggestNumber("result.value", Entry.Result.Value);
        visit.SuggestNumber("result.uncertainty", Entry.Result.Uncertainty);
        visit.SuggestNumber("result.interval.lower", Entry.Result.Interval?.Lower);
        visit.SuggestNumber("result.interval.upper", Entry.Result.Interval?.Upper);
        visit.SuggestNumber("result.logUncertainty", Entry.Result.LogUncertainty);
        visit.SuggestNumber("result.k", Entry.Result.K);
        visit.Suggest("result.unit", Entry.Result.Unit);
        Point.Suggest(visit);
        visit.Suggest("sample", Entry.Sample);
        visit.Suggest("parameter", Entry.Parameter);
        visit.Suggest("method", Entry.Method);
        visit.Suggest("sampledAt", Entry.SampledAt);
        visit.Suggest("measuredAt", Entry.MeasuredAt);
        if (Limits is not { } limits)
            return;

        visit.SuggestNumber("lower", limits.Lower);
        visit.SuggestNumber("upper", limits.Upper);
        visit.Suggest("lowerExclusive", limits.LowerExclusive == true ? "true" : null);
        visit.Suggest("upperExclusive", limits.UpperExclusive == true ? "true" : null);
        visit.Suggest("requirement.unit", limits.Unit);
        visit.Suggest("expected", limits.Expected);
        visit.Suggest("requirement.specification", TypedName(limits));
    }

    /// <summary>A name that was made of the limits is left out, so that it follows them when they change.</summary>
    private static string? TypedName(Requirement limits) =>
        RequirementNames.IsOwn(limits) ? null : limits.Specification;

    private Correction Read(Visit visit)
    {
        Fields fields = visit.Fields;
        string? uncertainty = visit.Number("result.uncertainty");
        MeasurementResult kept = uncertainty is null
            ? Entry.Result
            : Entry.Result with
            {
                StandardUncertainty = null,
                Budget = null,
            };
        string? value = visit
            .Number("result.value")
            ?.Replace("≤", "<=", StringComparison.Ordinal)
            .Replace("≥", ">=", StringComparison.Ordinal);
        return new()
        {
            Key = Entry.Key,
            Reason = fields.Required("reason"),
            Supersedes = Statement.StatementId,
            Result = Point.AddTo(
                kept with
                {
                    Value = value ?? "",
                    Uncertainty = uncertainty,
                    Interval = ReadInterval(visit),
                    LogUncertainty = visit.Number("result.logUncertainty"),
                    K = visit.Number("result.k"),
                    Unit = fields.Text("result.unit"),
                },
                visit
            ),
            Requirement = ReadRequirement(visit),
            Sample = fields.Required("sample"),
            Parameter = fields.Required("parameter"),
            Method = fields.Text("method") ?? "",
            SampledAt = fields.Text("sampledAt") ?? "",
            MeasuredAt = fields.Text("measuredAt") ?? "",
        };
    }

    private static CoverageInterval? ReadInterval(Visit visit) =>
        (visit.Number("result.interval.lower"), visit.Number("result.interval.upper")) switch
        {
            (null, null) => null,
            var (lower, upper) => new() { Lower = lower ?? "", Upper = upper ?? "" },
        };

    private Requirement? ReadRequirement(Visit visit)
    {
        Fields fields = visit.Fields;
        Requirement limits = PointForm.AddTo(Limits ?? new() { Specification = "" }, visit) with
        {
            Lower = visit.Number("lower"),
            Upper = visit.Number("upper"),
            LowerExclusive = fields.Flag("lowerExclusive"),
            UpperExclusive = fields.Flag("upperExclusive"),
            Unit = fields.Text("requirement.unit"),
            Expected = fields.Text("expected"),
            Specification = fields.Text("requirement.specification") ?? "",
        };

        // Limits that are left as a specification gave them stay that specification's.
        Requirement untouched = Limits is null
            ? new() { Specification = "" }
            : Limits with
            {
                Specification = TypedName(Limits) ?? "",
            };
        return (Entry.Requirement is null || Entry.Requirement.IsWorkedOut()) && limits == untouched ? null
            : limits.Specification == ""
                ? limits with
                {
                    Specification = RequirementNames.Own(limits, Trace.Agreement?.Language ?? Language.Pl),
                }
            : limits;
    }
}
