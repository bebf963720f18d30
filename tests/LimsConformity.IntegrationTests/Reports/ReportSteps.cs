namespace LimsConformity.IntegrationTests;

internal static class ReportSteps
{
    public static OrderAgreement InEnglish(string rule = "simple", string policy = "ilac-g8") =>
        Agreed(rule, policy) with
        {
            Language = Language.En,
        };

    public static ReleaseReport ReleaseOf(Guid order) =>
        new()
        {
            By = "manager",
            OrderId = order,
            Render = ReportFiles.Render,
        };

    public static async Task<Guid> OrderWithAsync(
        this Lab lab,
        OrderAgreement? agreement,
        params IEnumerable<ResultEntry> results
    )
    {
        Guid order = await lab.OrderAsync(agreement, $"LB/{await lab.CountEventsAsync()}/2026");
        await lab.RecordAsync(order, results);
        return order;
    }

    public static async Task<byte[]> ReportAsync(
        this Lab lab,
        Guid order,
        ReportFormat format,
        Language? language = null,
        long? number = null
    ) => (await ReportFiles.GetAsync(lab.Store, order, format, language, number, Cancellation)).Value.Content;

    public static async Task<PrintedReport> PrintAsync(this Lab lab, Guid order, Language? language = null) =>
        PrintedReport.Read(await lab.ReportAsync(order, ReportFormat.Pdf, language));

    public static async Task DescribeAsync(this Lab lab, LaboratoryDetails details, string? reason = null) =>
        _ = (
            await lab.RunAsync(
                new DescribeLaboratory
                {
                    By = "manager",
                    Details = details,
                    Reason = reason,
                }
            )
        ).Value;
}
