using System.Reflection;
using System.Text.Json;

namespace LimsConformity.Web;

/// <summary>A parameter of a path or a query, as the document describes it.</summary>
internal sealed record ApiParameter(string Name, Type Type, string Description)
{
    public bool IsRequired { get; init; }

    /// <summary>The texts that it takes, where they are not just the codes of its type.</summary>
    public IReadOnlyList<string>? Choices { get; init; }
}

/// <summary>
/// What each parameter takes and means. A filter or a paging parameter that is not listed here is described by the
/// member of its name in <see cref="StatementFilter"/> or <see cref="Paging"/>.
/// </summary>
internal static class ApiParameters
{
    private static readonly ApiParameter[] Usual =
    [
        Text("order", "One order, by its number."),
        Of<Guid>("orderId", "One order, by its id."),
        Choice("verdict", VerdictCodes.All, "The verdict; `withheld` selects the statements that have none."),
        Choice(
            "status",
            Codes.All<StatementStatus>().Append("all"),
            "The default is `current`: the statements that stand."
        ),
        Text("asOf", "Shows what was known at an ISO 8601 instant, or at the end of a day."),
        Text("after", "The `next` of the page before."),
        Of<int>("limit", "The most items to return, from 1 to 1,000. The default is 100."),
        Of<Language>("language", "The language of what is written."),
        Text("fileName", "The file's name, which goes on record."),
    ];

    private static readonly ApiParameter[] OfTables =
    [
        Text("specification", "What the limits are called in the sentences, for rows that do not say."),
        Text("sample", "The sample, for a table that has no such column."),
        Text("sheet", "The sheet of a workbook."),
        Choice("decimal", Codes.All<DecimalSign>(), "The decimal sign, where the file does not settle it."),
        Choice("percent", Codes.All<PercentMeaning>(), "What an uncertainty such as 2% means where the unit is %."),
        Choice("dates", Codes.All<DateOrder>(), "The order of day and month, where the file does not settle it."),
        Of<string[]>("column", "NAME=HEADING reads the column with that heading, or @LETTER, as NAME."),
        Choice("layout", Codes.All<TableLayout>(), "Whether each sample or each parameter has a column."),
        Of<string[]>("qualifier", "CODE=MEANING says what a laboratory's own code means: <, >, = or none."),
        Choice("sections", Codes.All<SectionMeaning>(), "What the rows that hold only a name stand for."),
        Of<int>("header-row", "The row of the headings, where it is not found."),
    ];

    private static readonly Dictionary<string, ApiParameter[]> ByOperation = new()
    {
        ["listOrders"] = [Text("search", "Words that must each occur in the order's number or its client.")],
        ["traceSample"] = [Text("name", "The sample, in any letter case.") with { IsRequired = true }],
        ["getPolicy"] = [Of<int>("version", "The default is the latest.")],
        ["listChanges"] = [Of<bool>("all", "Also lists the statements whose verdict stays.")],
        ["verifyEvidence"] = [Of<string[]>("key", "The verifier keys to trust. The default is this store's.")],
        ["listEvents"] =
        [
            Text("after", "The `next` of an earlier answer, however old. The default is the ledger's beginning."),
            Of<int>("wait", "How many seconds, up to 300, to wait for a first event when there is none."),
        ],
        ["proveConsistency"] =
        [
            Of<long>("from", "The size of the earlier ledger.") with
            {
                IsRequired = true,
            },
            Of<long>("to", "The size of the later one. The default is the latest checkpoint's."),
        ],
        ["downloadReport"] =
        [
            Of<long>("number", "A released report. The default is the one that stands, or else a draft."),
            Of<bool>("draft", "Gives a draft even if a released report stands."),
        ],
        ["importTable"] =
        [
            .. OfTables,
            Text("correct", "A reason. With it, a row whose key is stored with other content is a correction."),
            Of<bool>("preview", "Gives the answers and stores nothing."),
            Text("seen", "The `digest` of a preview. With it, nothing is recorded but what was seen."),
            Text("profile", "A saved set of table options, beneath those that are given."),
            Text("saveProfile", "Saves the table options under this name, once the table is recorded."),
        ],
        ["publishSpecificationTable"] =
        [
            .. OfTables,
            Text("name", "The name by which agreements refer to the specification.") with
            {
                IsRequired = true,
            },
            Of<DateOnly>("from", "The first day of sampling to which it applies.") with
            {
                IsRequired = true,
            },
            Of<int>("specificationVersion", "The default is the next."),
        ],
    };

    public static ApiParameter InQuery(ApiRoute route, string name) =>
        ByOperation
            .GetValueOrDefault(route.Name, [])
            .Concat(Usual)
            .Concat(MembersOf<StatementFilter>())
            .Concat(MembersOf<Paging>())
            .FirstOrDefault(parameter => parameter.Name == name)
        ?? Text(name, "");

    public static ApiParameter InPath(ApiRoute route, string name)
    {
        ApiParameter parameter = (name, route.Pattern.Split('/')[1]) switch
        {
            ("id", "policies") => Text(name, "The policy's id."),
            ("id", var list) => Of<Guid>(name, $"The {list.TrimEnd('s')}'s id."),
            ("format", _) => Of<ReportFormat>(name, "The file's format; `xml` is a digital calibration certificate."),
            _ => Text(name, "A part of the host's own prefix."),
        };
        return parameter with { IsRequired = true };
    }

    private static IEnumerable<ApiParameter> MembersOf<T>() =>
        typeof(T)
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Select(member => new ApiParameter(
                JsonNamingPolicy.CamelCase.ConvertName(member.Name),
                member.PropertyType,
                DocComments.Of(member) ?? ""
            ));

    private static ApiParameter Of<T>(string name, string description) => new(name, typeof(T), description);

    private static ApiParameter Text(string name, string description) => Of<string>(name, description);

    private static ApiParameter Choice(string name, IEnumerable<string> choices, string description) =>
        Text(name, description) with
        {
            Choices = [.. choices],
        };
}
