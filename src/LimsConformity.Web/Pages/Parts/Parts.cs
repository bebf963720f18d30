using Microsoft.AspNetCore.Html;

namespace LimsConformity.Web;

internal enum Menu
{
    Home,
    Statements,
    Orders,
    Laboratory,
    Checks,
}

/// <summary>What stands around every page.</summary>
internal sealed record Frame(string Title, Menu? Menu, DateTimeOffset? WaitsSince, IHtmlContent Body)
{
    /// <summary>
    /// A short job shows its result at once, and a long one leaves time to read the page and reach its buttons.
    /// </summary>
    public int? RefreshSeconds =>
        WaitsSince is { } start ? (int)Math.Clamp((DateTimeOffset.UtcNow - start).TotalSeconds / 2, 1, 10) : null;
}

/// <summary>A verdict in words, sign and colour. Null is a withheld statement.</summary>
internal sealed record Badge(Verdict? Verdict, string? Label = null) : IPart
{
    public static Badge Of(string outcome) => new(Codes.Parse<Verdict>(outcome));
}

/// <summary>A verdict with all that qualifies it, for a cell of a list.</summary>
internal sealed record Judgement(Decision Decision) : IPart;

/// <summary>Events, each with who, when and its place in the ledger.</summary>
internal sealed record Timeline(IReadOnlyList<EventView> Events) : IPart;

/// <summary>The terms of an agreement, and who agreed them.</summary>
internal sealed record AgreementFacts(AgreementView Agreement) : IPart;

/// <summary>A line of a description list. It is left out if it has no value.</summary>
internal sealed record Fact(string Name, string? Value, bool IsCode = false) : IPart;

/// <summary>The links to the first and the next part of a list.</summary>
internal sealed record Pager(string? Next) : IPart;

/// <summary>The form that turns a page back to an earlier instant.</summary>
internal sealed record AsOfForm : IPart;

/// <summary>The notice that a page shows an earlier instant, if it does.</summary>
internal sealed record AsOfNotice : IPart;

/// <summary>The heading of a page that belongs to an order.</summary>
internal sealed record OrderHeading(Guid OrderId, string Number, string Client, string Title) : IPart
{
    public static OrderHeading Of(OrderView order, string title) => new(order.Id, order.Number, order.Client, title);

    public static OrderHeading Of(StatementView statement, string title) =>
        new(statement.OrderId, statement.OrderNumber, statement.Client, title);
}
