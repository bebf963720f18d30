using System.Globalization;
using Microsoft.Extensions.Primitives;

namespace LimsConformity.Web;

/// <summary>
/// Reads named texts from a query, a form or a command line, and collects what is wrong with them. A blank text is an
/// absent one.
/// </summary>
internal sealed class Fields(Func<string, StringValues> valuesOf, TimeZoneInfo zone)
{
    public static readonly string[] PagingNames = ["after", "limit", "newestFirst"];

    public static readonly string[] FilterNames =
    [
        "order",
        "orderId",
        "key",
        "orderReference",
        "clientReference",
        "client",
        "sample",
        "parameter",
        "method",
        "methodPrefix",
        "policy",
        "rule",
        "verdict",
        "withheld",
        "finding",
        "from",
        "to",
        "measuredFrom",
        "measuredTo",
        "sampledFrom",
        "sampledTo",
        "search",
        "status",
        "asOf",
    ];

    public static readonly string[] TableNames = [.. Documents.TableOptions.Names];

    public InputCheck Check { get; } = new();

    /// <summary>The value, unless some field that was read for it is wrong.</summary>
    public Outcome<T> Checked<T>(T value) => Check.Failed ? Check.Refusal : value;

    public IReadOnlyList<string> All(string name) => [.. valuesOf(name).OfType<string>()];

    public string? Text(string name)
    {
        StringValues values = valuesOf(name);
        if (values.Count > 1)
            Check.Add(name, RequestMessages.GivenTwice);
        return values is [{ } text] && !string.IsNullOrWhiteSpace(text) ? text : null;
    }

    public string Required(string name)
    {
        string? text = Text(name);
        if (text is null)
            Check.Missing(name);
        return text ?? "";
    }

    public T? Code<T>(string name)
        where T : struct, Enum => Check.Code<T>(name, Text(name));

    public bool Flag(string name) => Parse<bool>(name, RequestMessages.NotAFlag) ?? false;

    public int? Whole(string name) => Parse<int>(name, RequestMessages.NotAWholeNumber);

    public long? Count(string name) => Parse<long>(name, RequestMessages.NotAWholeNumber);

    public Guid? Id(string name) => Parse<Guid>(name, RequestMessages.NotAnId);

    public DateOnly? Day(string name)
    {
        Moment? moment = When(name);
        if (moment?.Instant is not null)
            Check.Add(name, RequestMessages.DayWithTime);
        return moment?.Day;
    }

    public DateOnly RequiredDay(string name) => Required(name) == "" ? default : Day(name).GetValueOrDefault();

    /// <summary>A bare date means the end of that day in the laboratory's time zone.</summary>
    public DateTimeOffset? Instant(string name) => When(name)?.End(zone);

    public Paging Paging() =>
        new Paging { After = Text("after"), NewestFirst = Flag("newestFirst") } is var paging
        && Whole("limit") is { } limit
            ? paging with
            {
                Limit = limit,
            }
            : paging;

    public StatementFilter Filter()
    {
        string? verdict = Text("verdict")?.Trim().ToLowerInvariant();
        if (verdict is not null && !VerdictCodes.All.Contains(verdict))
            Check.Add("verdict", InputMessages.NotOneOf(string.Join(", ", VerdictCodes.All)));

        var (numbered, id) = (Text("order") is { } number ? OpenOrder.IdOf(number) : (Guid?)null, Id("orderId"));
        if (numbered is not null && id is not null && numbered != id)
            Check.Add("order", RequestMessages.TwoOrders);
        return new()
        {
            OrderId = numbered ?? id,
            Key = Text("key"),
            OrderReference = Text("orderReference"),
            ClientReference = Text("clientReference"),
            Client = Text("client"),
            Sample = Text("sample"),
            Parameter = Text("parameter"),
            Method = Text("method"),
            MethodPrefix = Text("methodPrefix"),
            Policy = Text("policy"),
            Rule = Text("rule"),
            Verdict = Codes.Parse<Verdict>(verdict),
            OnlyWithheld = verdict == VerdictCodes.Withheld,
            Withheld = Code<WithheldReason>("withheld"),
            Finding = Code<Finding>("finding"),
            From = Day("from"),
            To = Day("to"),
            MeasuredFrom = Day("measuredFrom"),
            MeasuredTo = Day("measuredTo"),
            SampledFrom = Day("sampledFrom"),
            SampledTo = Day("sampledTo"),
            Search = Text("search"),
            Status = Text("status") == "all" ? null : Code<StatementStatus>("status") ?? StatementStatus.Current,
            AsOf = Instant("asOf"),
        };
    }

    public Outcome<TableOptions> TableOptions() => Documents.TableOptions.Read(All).Then(Checked);

    private Moment? When(string name)
    {
        if (Text(name) is not { } text)
            return null;
        Moment? moment = Moment.Parse(text, zone);
        if (moment is null)
            Check.Add(Moment.Unreadable(name, text));
        return moment;
    }

    private T? Parse<T>(string name, Func<string, Message> unreadable)
        where T : struct, IParsable<T>
    {
        if (Text(name) is not { } text)
            return null;
        if (T.TryParse(text, CultureInfo.InvariantCulture, out T value))
            return value;
        Check.Add(name, unreadable(text));
        return null;
    }
}
