namespace LimsConformity.Documents;

/// <summary>Gives each row its sample, parameter and key.</summary>
internal sealed class RowNames(TableOptions options)
{
    private const string Unnamed = "-";

    private readonly Dictionary<string, int> repeats = [];
    private readonly Dictionary<string, int> rowsByKey = [];
    private readonly Dictionary<Column, string> above = [];

    /// <summary>The rows whose sample or parameter was taken from a row above, as under a merged cell.</summary>
    public List<int> Continued { get; } = [];

    /// <summary>Rows without a result are counted too, so that filling one in later moves no other row's key.</summary>
    public (string Key, string Sample, string Parameter) Read(RowReader row, int number, bool hasResult)
    {
        string? sample = Carry(Column.Sample) ?? options.Sample;
        string? parameter = Carry(Column.Parameter);
        string? key =
            row.Header[Column.Key] is not null ? row.Text(Column.Key)
            : hasResult || !row[Column.Parameter].IsEmpty
                ? Number(string.Join('/', ((string?[])[sample, parameter ?? Unnamed]).OfType<string>()))
            : null;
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

    private string Number(string name)
    {
        string key;
        do
        {
            int count = repeats[name] = repeats.GetValueOrDefault(name) + 1;
            key = count == 1 ? name : $"{name}#{count}";
        } while (rowsByKey.ContainsKey(key));
        return key;
    }
}
