namespace LimsConformity.IntegrationTests;

/// <summary>The same steps as commands, each of which loads only its own slice of the order from PostgreSQL.</summary>
internal sealed class OrderInStore(Lab lab, Guid id) : OrderUnderTest
{
    private const string By = "analyst";

    public override async Task<OrderHistory> LoadAsync()
    {
        await using Db db = await lab.Store.SnapshotAsync(Cancellation);
        return (await db.LoadHistoryAsync(id))!;
    }

    protected override Task<Refusal?> RecordAsync(ResultEntry entry) =>
        RunAsync(
            new RecordResults
            {
                By = By,
                OrderId = id,
                Results = [entry],
            }
        );

    protected override Task<Refusal?> CorrectAsync(Correction correction) =>
        RunAsync(
            new CorrectResult
            {
                By = By,
                OrderId = id,
                Correction = correction,
            }
        );

    protected override Task<Refusal?> ImportAsync(ImportedTable table, string? reason) =>
        RunAsync(
            new ImportTable
            {
                By = By,
                OrderId = id,
                Table = table,
                CorrectionReason = reason,
                RowsPerPart = 1,
            }
        );

    protected override Task<Refusal?> WithdrawAsync(StoredStatement statement, bool enteredInError) =>
        RunAsync(
            new WithdrawStatement
            {
                By = By,
                StatementId = statement.Id,
                Reason = NextReason,
                EnteredInError = enteredInError,
            }
        );

    protected override Task<Refusal?> AgreeAsync(OrderAgreement agreement) =>
        RunAsync(
            new AgreeDecisionRule
            {
                By = By,
                OrderId = id,
                Agreement = agreement,
            }
        );

    protected override Task<Refusal?> PublishAsync(Specification specification) =>
        RunAsync(new PublishSpecification { By = By, Specification = specification });

    protected override async Task<Refusal?> ReissueAsync(WhatIf change)
    {
        if (
            await lab.Replayer.PreviewAsync(change, cancellation: Cancellation) is
            { IsRefused: false, Value: { Affected: > 0 } preview }
        )
            await lab.ReissueAsync(preview);
        return null;
    }

    protected override Task<Refusal?> RegisterAsync(SampleEntry sample) =>
        RunAsync(
            new RegisterSample
            {
                By = By,
                OrderId = id,
                Sample = sample,
            }
        );

    protected override Task<Refusal?> ExcludeAsync(Exclusion exclusion) =>
        RunAsync(
            new ExcludeItem
            {
                By = By,
                OrderId = id,
                Exclusion = exclusion,
            }
        );

    private async Task<Refusal?> RunAsync<TAnswer>(ConformityCommand<TAnswer> command) =>
        (await lab.RunAsync(command)).Refusal;
}
