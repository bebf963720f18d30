using System.Text;

namespace LimsConformity.Cli;

/// <summary>Fills the store of <c>serve --demo</c> through the same commands that users send.</summary>
internal static class DemoData
{
    private const string Analyst = "analyst";
    private const string Manager = "manager";

    public static Laboratory Laboratory =>
        new()
        {
            Name = "Laboratorium Pokazowe",
            Address = "ul. Przykładowa 1, 00-000 Miasto",
            Contact = "laboratorium@example.org",
        };

    /// <summary>An order that is there already is left as its visitors left it.</summary>
    public static async Task FillAsync(Store store, CancellationToken cancellation)
    {
        foreach (DemoOrder demo in DemoOrders.All)
        {
            Guid order = OpenOrder.IdOf(demo.Number);
            if (!(await new OrderReader(store).GetAsync(order, null, cancellation)).IsRefused)
                continue;

            if (demo.Limits is not null)
                await RunAsync(PublicationOf(demo));

            IReadOnlyList<StatementView> statements = (await RunAsync(ImportOf(demo, order))).Statements;
            if (demo.IsReleased)
                await RunAsync(
                    new ReleaseReport
                    {
                        By = Manager,
                        OrderId = order,
                        Acknowledged = Enum.GetValues<Finding>(),
                        Render = ReportFiles.Render,
                    }
                );
            if (demo.Correction is { } correction)
                await RunAsync(
                    new CorrectResult
                    {
                        By = Analyst,
                        OrderId = order,
                        Correction = correction,
                    }
                );
            foreach (var (parameter, reason, enteredInError) in demo.Withdrawals)
                await RunAsync(
                    new WithdrawStatement
                    {
                        By = Manager,
                        StatementId = statements.Last(statement => statement.Parameter == parameter).StatementId,
                        Reason = reason,
                        EnteredInError = enteredInError,
                    }
                );
        }

        async Task<TAnswer> RunAsync<TAnswer>(ConformityCommand<TAnswer> command) =>
            (await command.RunAsync(store, cancellation)).Value;
    }

    private static PublishSpecification PublicationOf(DemoOrder demo)
    {
        var file = new TableFile("limits.csv", Encoding.UTF8.GetBytes(demo.Limits!));
        var options = new TableOptions { Specification = demo.Specification };
        return SpecificationTable
            .Read(file, options, demo.Agreement!.Specification!, new(2026, 1, 1), Catalogue.Empty.AllTerms, Language.Pl)
            .Value.ToCommand(Manager);
    }

    private static ImportTable ImportOf(DemoOrder demo, Guid order)
    {
        var file = new TableFile($"{FileNames.Safe(demo.Number)}.csv", Encoding.UTF8.GetBytes(demo.Table));
        Language language = demo.Agreement?.Language ?? Language.Pl;
        var options = new TableOptions
        {
            Specification = demo.Specification,
            LimitsComeFromSpecification = demo.Limits is not null,
            Decimal = language == Language.Pl ? DecimalSign.Comma : DecimalSign.Point,
        };
        return ResultTable.Read(file, options, Catalogue.Empty.AllTerms, language).Value.ToCommand(order, Analyst) with
        {
            Opening = (demo.Number, demo.Client),
            Agreement = demo.Agreement,
        };
    }
}
