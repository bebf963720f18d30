using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// A table of results, read whole: either every cell is understood, or every one that is not is listed.
/// </summary>
internal sealed partial class ResultTable
{
    private static readonly Column[] Wanted = [.. Enum.GetValues<Column>().Except([Column.Aliases])];

    private ResultTable(Table table, List<ImportedRow> rows, List<Bilingual> notes) =>
        (Table, Rows, Notes) = (table, rows, notes);

    public Table Table { get; }

    /// <summary>The rows that have a result.</summary>
    public IReadOnlyList<ImportedRow> Rows { get; }

    /// <summary>The rows whose result is still to come.</summary>
    public IReadOnlyList<PendingRow> Pending { get; private init; } = [];

    public IReadOnlyList<Bilingual> Notes { get; }

    public static Outcome<Table> Open(TableFile file, TableOptions options) =>
        Table.Open(file, options, Wanted, Column.Result);

    public static Outcome<ResultTable> Read(
        TableFile file,
        TableOptions options,
        Vocabulary vocabulary,
        Language language
    ) => Open(file, options).Then(table => Read(table, options, vocabulary, language));

    public static Outcome<ResultTable> Read(Table table, TableOptions options, Vocabulary vocabulary, Language language)
    {
        var reading = new TableReading(table, options, vocabulary, language);
        var names = new RowNames(options);
        List<ImportedRow> rows = [];
        List<PendingRow> pending = [];
        List<int> empty = [];
        int footer = table
            .Rows.Reverse()
            .TakeWhile(cells => IsFooter(new(reading, cells), cells))
            .LastOrDefault()
            ?.Number
            ?? int.MaxValue;
        foreach (GridRow cells in table.Rows)
        {
            var row = new RowReader(reading, cells);
            if (row.IsShifted())
                continue;

            bool hasResult = cells.Number < footer && !IsTotal(row, cells) && !ResultCell.IsEmpty(row[Column.Result]);
            var (key, sample, parameter) = names.Read(row, cells.Number, hasResult);
            if (
                !hasResult
                && key.Length > 0
                && !row[Column.Parameter].IsEmpty
                && ResultCell.IsPending(row[Column.Result])
            )
                pending.Add(new(cells.Number, table.CellsOf(cells), key, sample, parameter));
            if (!hasResult)
                empty.Add(cells.Number);
            else if (ReadEntry(row, key, sample, parameter) is { } entry)
                rows.Add(new(cells.Number, table.CellsOf(cells), entry));
        }

        return reading.Problems.Count > 0 ? Refusal.Invalid(reading.Problems)
            : rows.Count == 0 ? Refusal.Invalid("", TableMessages.NoResults)
            : new ResultTable(table, rows, [.. table.Notes, .. NotesOn(table, empty, names.Continued)])
            {
                Pending = pending,
            };
    }

    /// <summary>
    /// Renames the problems of a command, which count rows from 0, after the table's rows and columns.
    /// </summary>
    public Outcome<T> Locate<T>(Outcome<T> outcome) =>
        outcome.Refusal is { } refusal
            ? RowProblems.Locate(refusal, "", Table.Header, index => Rows[index].Row)
            : outcome;

    public ImportTable ToCommand(Guid order, string by) =>
        new()
        {
            OrderId = order,
            By = by,
            File = Table.Source,
            Rows = Rows,
            Pending = Pending,
            HasKeyColumn = Table.Header[Column.Key] is not null,
        };

    /// <summary>
    /// Whether a row at the table's end gives no result. "Autoryzował:" may have a name under the heading of results.
    /// </summary>
    private static bool IsFooter(RowReader row, GridRow cells) =>
        row[Column.Result] is var result
        && (
            ResultCell.IsEmpty(result)
            || (
                cells.Cells.Take(row.Header[Column.Result]!.Index + 1).Any(cell => Signature().IsMatch(cell.Text))
                && !result.IsFaulty
                && !result.Text.Any(char.IsAsciiDigit)
                && row.Reading.Vocabulary.Find(result.Text.Trim('!', '*', ' ')) is null
                && row.Header.Used.All(pair => !pair.Column.HoldsLimits() || row[pair.Column].IsEmpty)
            )
        );

    /// <summary>A sum that names no parameter would be judged as a result for the one above.</summary>
    private static bool IsTotal(RowReader row, GridRow cells) =>
        row.Header[Column.Parameter] is not null
        && row[Column.Parameter].IsEmpty
        && cells
            .Cells.Take(row.Header[Column.Result]!.Index)
            .Any(cell =>
                cell.Text.Length < 12
                && UserText.Squeeze(cell.Text).TrimEnd(':')
                    is "razem"
                        or "suma"
                        or "ogolem"
                        or "lacznie"
                        or "total"
                        or "sum"
            );

    private static ResultEntry? ReadEntry(RowReader row, string key, string sample, string parameter)
    {
        string? rowUnit = row.Unit(Column.Unit, Column.Result);
        ResultCell? cell = row.Parse(Column.Result, rowUnit, ResultCell.Expected, ResultCell.Parse);
        string? unit = cell?.Unit ?? rowUnit;
        var result = new MeasurementResult
        {
            Value = cell is null ? "0" : Qualify(row, cell.Value),
            Uncertainty = Reconcile(row, cell, row.Uncertainty(Column.Uncertainty, unit)),
            StandardUncertainty = row.Uncertainty(Column.StandardUncertainty, unit),
            K = row.K(),
            Unit = unit,
            Range = row.Range(unit),
        };
        var entry = new ResultEntry
        {
            Key = key,
            Sample = sample,
            Parameter = parameter,
            Method = row.Text(Column.Method),
            SampledAt = row.Date(Column.SampledAt),
            MeasuredAt = row.Date(Column.MeasuredAt),
            Requirement = RowRequirement.Read(row, unit),
            Result = result,
        };
        row.Fail(entry.Tidy().Refusal);
        row.Fail(Decider.Hold(row.Reading.Vocabulary, entry.Requirement, result).Refusal);
        return row.Failed ? null : entry;
    }

    private static string Qualify(RowReader row, string value)
    {
        string typed = row.Text(Column.Qualifier) ?? "";
        Comparator? sign = typed.Length == 0 ? Comparator.Equal : CellText.ReadSign(typed);
        var (own, digits) = Reading.Split(value);
        if (sign == own || (sign == Comparator.Equal && typed != "="))
            return value;
        if (sign is not null && own == Comparator.Equal && !char.IsLetter(value[0]))
            return Reading.SignOf(sign.Value) + digits;

        row.Fail(Column.Qualifier, CellMessages.QualifierUnreadable(typed));
        return value;
    }

    /// <summary>
    /// A bound's own uncertainty is that of the range limit, and wins over the method's in the column.
    /// </summary>
    private static string? Reconcile(RowReader row, ResultCell? cell, string? inColumn)
    {
        if (
            cell is { Uncertainty: { } own, Value: not (['<', ..] or ['>', ..]) }
            && inColumn is not null
            && ExpandedUncertainty.Read(new(), "", own) != ExpandedUncertainty.Read(new(), "", inColumn)
        )
        {
            row.Fail(Column.Uncertainty, CellMessages.UncertaintiesContradict(inColumn, own));
        }

        return cell?.Uncertainty ?? inColumn;
    }

    private static IEnumerable<Bilingual> NotesOn(Table table, List<int> empty, List<int> continued)
    {
        if (!table.Header.Used.Any(pair => pair.Column.HoldsLimits()))
        {
            yield return TableMessages.NoLimitColumn;
        }

        if (empty.Count > 0)
            yield return TableMessages.RowsWithoutResult(string.Join(", ", empty));
        if (continued.Count > 0)
        {
            yield return TableMessages.NamesContinued(string.Join(", ", continued));
        }
    }

    [GeneratedRegex(
        @"\A((autoryzowa|zatwierdzi|sporz[ąa]dzi|wykona|opracowa|sprawdzi)[łl]|podpis|signature|(approved|authori[sz]ed|prepared|checked|reviewed|signed) by)",
        CellText.Lenient
    )]
    private static partial Regex Signature();
}
