using LimsConformity;
using LimsConformity.Decisions;
using Marten.Events.Aggregation;
using Marten.Events.Projections;

namespace LimsHost;

/// <summary>What the LIMS bills an order for. Its id is the order's.</summary>
public sealed record OrderBill(Guid Id, int Statements, int Reports);

public sealed partial class OrderBillProjection : SingleStreamProjection<OrderBill, Guid>
{
    public static OrderBill Create(ConformityStatementIssued issued) => new(issued.Statement.OrderId, 1, 0);

    public static OrderBill Create(ConformityReportReleased released) => new(released.OrderId, 0, 1);

    public static OrderBill Apply(ConformityStatementIssued _, OrderBill bill) =>
        bill with
        {
            Statements = bill.Statements + 1,
        };

    public static OrderBill Apply(ConformityReportReleased _, OrderBill bill) =>
        bill with
        {
            Reports = bill.Reports + 1,
        };
}

/// <summary>How often a parameter was judged, over all orders. Its id is the parameter.</summary>
public sealed class ParameterTally
{
    public string Id { get; set; } = "";

    public int Issued { get; set; }

    public int Failed { get; set; }
}

public sealed partial class ParameterTallyProjection : MultiStreamProjection<ParameterTally, string>
{
    public ParameterTallyProjection() => Identity<ConformityStatementIssued>(issued => issued.Statement.Parameter);

    public static void Apply(ConformityStatementIssued issued, ParameterTally tally)
    {
        tally.Issued++;
        if (issued.Statement.Decision.Verdict == Verdict.Fail)
            tally.Failed++;
    }
}
