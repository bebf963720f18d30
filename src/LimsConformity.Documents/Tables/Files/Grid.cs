using System.Buffers;

namespace LimsConformity.Documents;

internal enum CellKind
{
    Text,

    /// <summary>A spreadsheet's number, written with a decimal point.</summary>
    Number,

    /// <summary>A spreadsheet's number that is formatted as a percentage.</summary>
    Percentage,

    /// <summary>A spreadsheet's date, in ISO 8601.</summary>
    Date,

    /// <summary>#DIV/0! and its like.</summary>
    Error,

    /// <summary>A formula that has no value yet.</summary>
    Uncalculated,

    /// <summary>Text or a number that is struck through, wholly or in part.</summary>
    Struck,

    /// <summary>A spreadsheet's number that its format hides, or shows as another.</summary>
    Disguised,
}

/// <summary>A cell's text without the spaces around it. The default is an empty cell.</summary>
/// <param name="Typed">The text.</param>
/// <param name="Kind">How a spreadsheet holds it.</param>
/// <param name="Reach">The number of further columns that it is merged over.</param>
internal readonly record struct Cell(string? Typed, CellKind Kind = CellKind.Text, int Reach = 0)
{
    /// <summary>Zero-width characters and soft hyphens, which come with text that was pasted.</summary>
    private static readonly SearchValues<char> Invisible = SearchValues.Create("\u200B\uFEFF\u00AD\u200E\u200F\u2060");

    public string Text => Typed ?? "";

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Whether its text cannot be taken for what it says, in whatever column.</summary>
    public bool IsFaulty => Kind is CellKind.Error or CellKind.Uncalculated or CellKind.Struck or CellKind.Disguised;

    public static Cell OfText(string text)
    {
        text = (
            text.AsSpan().ContainsAny(Invisible)
                ? string.Concat(text.Where(letter => !Invisible.Contains(letter)))
                : text
        ).Trim();
        return new(
            text,
            text is "#N/A" or "#N/D" or ['#', >= 'A' and <= 'Z', .., '!' or '?'] ? CellKind.Error : CellKind.Text
        );
    }
}

/// <summary>A row that is not empty, with its number as a spreadsheet shows it.</summary>
internal sealed record GridRow(int Number, Cell[] Cells)
{
    /// <summary>
    /// For a row that was made of one cell of a wide table: the headings of that cell and of its companions.
    /// </summary>
    public IReadOnlyList<RoleHolder>? Origin { get; init; }

    public IEnumerable<Cell> Filled => Cells.Where(cell => !cell.IsEmpty);

    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;
}

/// <summary>The cells of a text file under one separator, or of one worksheet.</summary>
internal sealed record Grid(IReadOnlyList<GridRow> Rows, string? Sheet = null, char? Separator = null)
{
    private int? width;

    /// <summary>The number of cells in the longest row.</summary>
    public int Width => width ??= Rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
}

/// <summary>What a table may be at most. Below these, time and memory grow with the rows.</summary>
internal static class TableLimits
{
    public const int MaxFileBytes = 64 << 20;
    public const long MaxUnpackedBytes = 256 << 20;
    public const int MaxRows = 250_000;
    public const int MaxColumns = 256;

    /// <summary>The header is looked for in this many rows.</summary>
    public const int MaxTitleRows = 100;

    /// <summary>All the cells of a file, empty ones included.</summary>
    public const int MaxCells = 16_000_000;

    public static Refusal FileTooLarge => Refusal.Invalid("", TableMessages.TableFileTooLarge(MaxFileBytes >> 20));

    public static Refusal TooManyRows => Refusal.Invalid("", TableMessages.TooManyRows(MaxRows));

    public static Refusal TooManyCells => Refusal.Invalid("", TableMessages.TooManyCells(MaxColumns, MaxCells));

    /// <summary>Adds a row unless it is empty, and says if the table has grown too large.</summary>
    public static Refusal? Add(List<GridRow> rows, int number, Cell[] cells, ref long cellCount)
    {
        int last = Array.FindLastIndex(cells, cell => !cell.IsEmpty);
        if (last >= 0)
            rows.Add(new(number, cells.Length > MaxColumns ? cells[..MaxColumns] : cells));
        cellCount += last < 0 ? 1 : Math.Min(cells.Length, MaxColumns);
        return rows.Count > MaxRows + MaxTitleRows ? TooManyRows
            : last >= MaxColumns || cellCount > MaxCells ? TooManyCells
            : null;
    }
}
