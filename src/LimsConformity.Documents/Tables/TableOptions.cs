using System.Globalization;

namespace LimsConformity.Documents;

internal enum DecimalSign
{
    Comma,
    Point,
}

internal enum PercentMeaning
{
    Relative,
    Absolute,
}

internal enum DateOrder
{
    Dmy,
    Mdy,
}

internal enum TableLayout
{
    /// <summary>One result a row.</summary>
    Long,

    /// <summary>A column for each sample.</summary>
    SamplesAcross,

    /// <summary>A column for each parameter.</summary>
    ParametersAcross,
}

/// <summary>What the rows that hold nothing but a name stand for.</summary>
internal enum SectionMeaning
{
    Samples,
    Groups,
}

/// <summary>What a user says about a table that the file cannot say itself.</summary>
internal sealed record TableOptions
{
    /// <summary>The names that the command line, the API and the pages share.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        "specification",
        "sample",
        "sheet",
        "decimal",
        "percent",
        "dates",
        "column",
        "layout",
        "qualifier",
        "sections",
        "header-row",
    ];

    /// <summary>The options that may be given more than once.</summary>
    public static IReadOnlyList<string> Repeatable { get; } = ["column", "qualifier"];

    /// <summary>The options that a table of limits has no use for.</summary>
    public static IReadOnlyList<string> ForResultsOnly { get; } =
    ["sample", "dates", "layout", "qualifier", "sections"];

    /// <summary>The text that sentences name, for rows without a specification of their own.</summary>
    public string? Specification { get; init; }

    /// <summary>The sample, for a table without that column.</summary>
    public string? Sample { get; init; }

    public string? Sheet { get; init; }

    public DecimalSign? Decimal { get; init; }

    public PercentMeaning? Percent { get; init; }

    public DateOrder? Dates { get; init; }

    public TableLayout? Layout { get; init; }

    public SectionMeaning? Sections { get; init; }

    /// <summary>The header's row as a spreadsheet numbers it.</summary>
    public int? HeaderRow { get; init; }

    public IReadOnlyList<ColumnChoice> Columns { get; init; } = [];

    /// <summary>What the laboratory's own codes mean.</summary>
    public IReadOnlyDictionary<string, Mark> Qualifiers { get; init; } = new Dictionary<string, Mark>();

    /// <summary>Whether the caller has limits for rows that give none. It is no option of the user's.</summary>
    public bool LimitsComeFromSpecification { get; init; }

    /// <summary>The options as the user gave them, in the order of <see cref="Names"/>.</summary>
    public IReadOnlyList<(string Name, string Value)> Given { get; init; } = [];

    /// <summary>The profile that some of them came from.</summary>
    public TableProfileSaved? Profile { get; init; }

    public bool IsWide => Layout is TableLayout.SamplesAcross or TableLayout.ParametersAcross;

    /// <summary>Reads the options by their <see cref="Names"/>. A blank value is an absent one.</summary>
    public static Outcome<TableOptions> Read(Func<string, IReadOnlyList<string>> valuesOf)
    {
        var check = new InputCheck();
        List<(string Name, string Value)> given =
        [
            .. from name in Names
            from value in valuesOf(name)
            where !string.IsNullOrWhiteSpace(value) && check.Text(name, value, MaxLengthOf(name))
            select (name, value),
        ];
        ILookup<string, string> values = given.ToLookup(option => option.Name, option => option.Value);
        foreach (string name in Names.Except(Repeatable).Where(name => values[name].Count() > 1))
            check.Add(name, TableMessages.OptionRepeated);

        var options = new TableOptions
        {
            Specification = Text("specification"),
            Sample = Text("sample"),
            Sheet = Text("sheet"),
            Decimal = Choice<DecimalSign>("decimal"),
            Percent = Choice<PercentMeaning>("percent"),
            Dates = Choice<DateOrder>("dates"),
            Layout = Choice<TableLayout>("layout"),
            Sections = Choice<SectionMeaning>("sections"),
            HeaderRow = ReadRowNumber(check, Text("header-row")),
            Columns = ColumnChoice.Read(check, values["column"]),
            Qualifiers = Marks.ReadOptions(check, values["qualifier"]),
            Given = given,
        };
        return check.Failed ? check.Refusal : options;

        string? Text(string name) => UserText.Tidy(values[name].FirstOrDefault());

        T? Choice<T>(string name)
            where T : struct, Enum => check.Code<T>(name, Text(name));
    }

    private static int MaxLengthOf(string name) =>
        name is "specification" or "column" ? UserText.MaxProse : UserText.MaxName;

    private static int? ReadRowNumber(InputCheck check, string? text)
    {
        if (text is null)
            return null;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number > 0)
            return number;
        check.Add("header-row", TableMessages.NotARowNumber(UserText.Quote(text)));
        return null;
    }
}
