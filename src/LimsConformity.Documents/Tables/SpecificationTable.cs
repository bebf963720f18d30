namespace LimsConformity.Documents;

/// <summary>A table of limits by parameter, from which a specification is published.</summary>
internal sealed record SpecificationTable(Specification Specification, Table Table)
{
    private static readonly Column[] Wanted =
    [
        Column.Parameter,
        Column.Aliases,
        Column.Unit,
        Column.Limit,
        Column.Lower,
        Column.Upper,
        Column.LimitSign,
        Column.LimitUnit,
        Column.Nominal,
        Column.Specification,
        Column.Range,
        Column.Uncertainty,
        Column.K,
        Column.Groups,
        Column.Accredited,
        Column.Method,
        Column.LogUncertainty,
        Column.Formula,
        Column.BelowRange,
        Column.Combine,
    ];

    /// <summary>What the reader of the output should know about how the file was read.</summary>
    public IReadOnlyList<Bilingual> Notes { get; private init; } = [];

    public static Outcome<SpecificationTable> Read(
        TableFile file,
        TableOptions options,
        string name,
        DateOnly inForceFrom,
        Vocabulary vocabulary,
        Language language
    ) =>
        Table
            .Open(file, options, vocabulary, Wanted, Column.Parameter)
            .Then<SpecificationTable>(table =>
            {
                if (!table.Header.HasLimits)
                    return Refusal.Invalid([Places.Row(table.Header.Row.Number, ColumnMessages.LimitColumnRequired)]);

                var reading = new TableReading(table, options, vocabulary, language);
                var details = new DetailColumns(reading);
                var sums = new SumColumns(reading);
                List<LimitRow> rows = RepeatedRows.Join(
                    table
                        .Rows.Take(Specification.MaxLimits + 1)
                        .Select(row => ReadRow(new(reading, row), details, sums))
                );
                if (table.Rows.Count > Specification.MaxLimits)
                    return Refusal.Invalid("limits", CatalogueMessages.SpecificationSize(Specification.MaxLimits));

                var specification = new Specification
                {
                    Name = name,
                    InForceFrom = inForceFrom,
                    Limits = [.. rows.Select(row => row.Limit)],
                };
                var check = new InputCheck();
                specification.Check(check, vocabulary);
                if (check.Failed)
                    reading.Problems.AddRange(
                        RowProblems.Locate(check.Refusal, "limits", table.Header, index => rows[index].Number).Problems
                    );
                return reading.Problems.Count > 0
                    ? Refusal.Invalid(reading.Problems)
                    : new SpecificationTable(specification, table)
                    {
                        Notes = [.. table.Notes, .. details.Notes, .. sums.NotesOn(specification)],
                    };
            });

    public PublishSpecification ToCommand(string by) =>
        new()
        {
            By = by,
            Specification = Specification,
            File = Table.Source,
        };

    private static LimitRow ReadRow(RowReader row, DetailColumns details, SumColumns sums)
    {
        string? method =
            row[Column.Method].IsFaulty || CellShapes.IsBlank(row[Column.Method].Text) ? null : row.Text(Column.Method);
        return new(row.Cells.Number, sums.AddTo(ReadLimit(row, details), row), method);
    }

    private static string? ReadUncertainty(RowReader row, string? unit)
    {
        Column column = Heading.NamesLogarithm(row[Column.Uncertainty].Text)
            ? Column.Uncertainty
            : Column.LogUncertainty;
        if (RowUncertainty.ReadLogarithmic(row, column) is { } logarithmic)
        {
            if (column == Column.LogUncertainty && !CellShapes.IsBlank(row[Column.Uncertainty].Text))
                row.Fail(column, ResultMessages.SeveralUncertainties);
            return RowUncertainty.IsLogarithm(row, unit) ? logarithmic : logarithmic + MethodFigures.InLogarithms;
        }

        return LevelCell.IsMeant(row[Column.Uncertainty])
            ? row.Parse(Column.Uncertainty, unit, CellMessages.ExpectedUncertainty, cell =>
                LevelCell.Parse(cell, row.HeadingOf(Column.Uncertainty)!.Unit)
            )
            : row.Uncertainty(Column.Uncertainty, unit);
    }

    private static SpecificationLimit ReadLimit(RowReader row, DetailColumns details)
    {
        string parameter = row.Text(Column.Parameter) ?? "";
        if (row.IsShifted())
            return new() { Parameter = parameter };

        // Commas do not separate aliases, because names such as 1,2-dichloroetan hold them.
        string? unit = row.Unit(Column.Unit, Column.Range);
        Requirement? requirement = RowRequirement.Read(row, unit);
        string[] aliases = row.Text(Column.Aliases) is null
            ? []
            : row[Column.Aliases]
                .Text.Replace(", ", ";", StringComparison.Ordinal)
                .Split([';', '|', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return new()
        {
            Parameter = parameter,
            Aliases = aliases is [] or ["-"] ? null : aliases,
            Requirement = requirement,
            Unit = unit == requirement?.Unit ? null : unit,
            Range = row.Range(unit ?? requirement?.Unit),
            Uncertainty = ReadUncertainty(row, unit ?? requirement?.Unit),
            K = row.K(),
            Groups = ReadGroups(row[Column.Groups]),
            Accredited = details.Accredited(row),
        };
    }

    private static string[]? ReadGroups(Cell cell)
    {
        if (cell.IsFaulty || CellShapes.IsBlank(cell.Text))
            return null;

        string[] groups = cell.Text.Split(
            [',', ';', '|', '\n'],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        return groups is [] ? null : [.. groups.Distinct()];
    }
}
