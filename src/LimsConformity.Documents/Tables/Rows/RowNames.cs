namespace LimsConformity.Documents;

/// <summary>Gives each row its sample, parameter and key.</summary>
internal sealed class RowNames
{
    public const string Unnamed = "-";

    private readonly Dictionary<string, int> repeats = [];
    private readonly Dictionary<string, int> rowsByKey = [];
    private readonly Dictionary<Column, string> above = [];

    /// <summary>The sample of rows that name none.</summary>
    public string? Sample { get; set; }

    /// <summary>The rows whose sample or parameter was taken from a row above, as under a merged cell.</summary>
    public List<int> Continued { get; } = [];

    /// <summary>
    /// Rows without a result are counted too, so that filling one in later moves no other row's key. The key is empty
    /// for a row that neither has a result nor names its parameter or key.
    /// </summary>
    public (string Key, string Sample, string Parameter) Read(RowReader row, bool hasResult, CalibrationStage? stage)
    {
        int number = row.Cells.Number;
        string? sample = Carry(Column.Sample) ?? Sample;
        string? parameter = Carry(Column.Parameter);
        string? key = null;
        if (row.Header[Column.Key] is not null)
            key = row.Text(Column.Key);
        else if (hasResult || !row[Column.Parameter].IsEmpty || !row[Column.ReferenceValue].IsEmpty)
            key = NextKey(sample, parameter, stage);

        if (key is not null && !rowsByKey.TryAdd(key, number) && hasResult)
            row.Fail(Column.Key, CellMessages.KeyRepeated(key, rowsByKey[key]));
        return (key ?? "", sample ?? Unnamed, parameter ?? Unnamed);

        string? Carry(Column column)
        {
            if (row.Text(column) is { } own && !(row.IsDitto(column) && above.ContainsKey(column)))
                return above[column] = own;
            if (hasResult && above.ContainsKey(column) && Continued.LastOrDefault() != number)
                Continued.Add(number);
            return above.GetValueOrDefault(column);
        }
    }

    /// <summary>
    /// The first key of this sample and parameter that no row has yet. Results as left have keys of their own, so that
    /// a later file cannot take them for corrections.
    /// </summary>
    public string NextKey(string? sample, string? parameter, CalibrationStage? stage)
    {
        string name = sample is null ? parameter ?? Unnamed : $"{sample}/{parameter ?? Unnamed}";
        name += stage == CalibrationStage.AsLeft ? " (as left)" : "";
        string key;
        do
        {
            int count = repeats[name] = repeats.GetValueOrDefault(name) + 1;
            key = count == 1 ? name : $"{name}#{count}";
        } while (rowsByKey.ContainsKey(key));
        return key;
    }
}
