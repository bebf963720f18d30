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

/// <summary>What a user says about a table that the file cannot say itself.</summary>
internal sealed record TableOptions
{
    /// <summary>The text that sentences name, for rows without a specification of their own.</summary>
    public string? Specification { get; init; }

    /// <summary>The sample, for a table without that column.</summary>
    public string? Sample { get; init; }

    public string? Sheet { get; init; }

    public DecimalSign? Decimal { get; init; }

    public PercentMeaning? Percent { get; init; }

    public DateOrder? Dates { get; init; }

    public IReadOnlyDictionary<Column, string> Columns { get; init; } = new Dictionary<Column, string>();

    /// <summary>The headings of columns that the user says do not matter.</summary>
    public IReadOnlyList<string> Unused { get; init; } = [];

    /// <summary>Reads the options by the names that the command line, the API and the pages share.</summary>
    public static Outcome<TableOptions> Read(Func<string, string?> valueOf, IEnumerable<string> mappings)
    {
        var check = new InputCheck();
        Dictionary<Column, string> columns = [];
        List<string> unused = [];
        foreach (string mapping in mappings.Where(mapping => !string.IsNullOrWhiteSpace(mapping)))
        {
            string[] parts = mapping.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts is ["unused", { Length: > 0 } dismissed])
            {
                unused.Add(dismissed);
            }
            else if (
                parts is not [var name, { Length: > 0 } heading]
                || Documents.Columns.Find(name) is not { } column
                || !columns.TryAdd(column, heading)
            )
            {
                string names = string.Join(
                    ", ",
                    Enum.GetValues<Column>().Select(known => known.Name()).Append("unused")
                );
                check.Add("column", ColumnMessages.MalformedColumnOption(mapping, names));
            }
        }

        var options = new TableOptions
        {
            Specification = Text("specification", UserText.MaxProse),
            Sample = Text("sample", UserText.MaxName),
            Sheet = Text("sheet", UserText.MaxName),
            Decimal = Choice<DecimalSign>("decimal"),
            Percent = Choice<PercentMeaning>("percent"),
            Dates = Choice<DateOrder>("dates"),
            Columns = columns,
            Unused = unused,
        };
        return check.Failed ? check.Refusal : options;

        string? Text(string name, int maxLength) =>
            check.Text(name, valueOf(name), maxLength) ? UserText.Tidy(valueOf(name)) : null;

        T? Choice<T>(string name)
            where T : struct, Enum => check.Code<T>(name, valueOf(name));
    }
}
