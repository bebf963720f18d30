namespace LimsConformity.Model;

/// <summary>
/// Consecutive rows of a table, with their tidied entries. No sample and no key stands in two parts, so no row, sum or
/// plan of one part bears on another, and each can be recorded and let go before the next.
/// </summary>
internal sealed record TablePart(ImportedTable Table, ResultEntry[] Entries)
{
    public IEnumerable<string> Keys => Entries.Select(entry => entry.Key).Concat(Table.Pending.Select(row => row.Key));

    /// <summary>The names of the samples that it has results or details of.</summary>
    public IEnumerable<string> Samples =>
        Entries.Select(entry => entry.Sample).Concat(Table.Samples.Select(sample => sample.Name));

    /// <summary>
    /// Parts of at least <paramref name="size"/> rows, but for the last. That one also holds what a table adds after its
    /// results: the pending rows and the details.
    /// </summary>
    public IEnumerable<TablePart> Split(int size)
    {
        int start = 0;
        foreach (int end in FindCuts(size))
        {
            yield return Slice(start..end, Table with { Pending = [], Samples = [], Details = null });
            start = end;
        }

        yield return start == 0 ? this : Slice(start.., Table);
    }

    private TablePart Slice(Range rows, ImportedTable table) =>
        new(table with { Rows = [.. table.Rows.Take(rows)], FirstIndex = rows.Start.Value }, Entries[rows]);

    /// <summary>The index of each row that begins a further part.</summary>
    private List<int> FindCuts(int size)
    {
        // A key in the form of a sum's may clash with the sum of any sample.
        if (Entries.Length <= size || Keys.Any(Subject.IsKey))
            return [];

        Dictionary<string, int> lastOfSample = [];
        Dictionary<string, int> lastOfKey = new(Entries.Length);
        foreach (var (index, entry) in Entries.Index())
            lastOfSample[SampleNames.KeyOf(entry.Sample)] = lastOfKey[entry.Key] = index;
        foreach (PendingRow row in Table.Pending)
            lastOfKey[row.Key] = Entries.Length;

        List<int> cuts = [];
        int lastBound = -1;
        foreach (var (index, entry) in Entries.Index())
        {
            if (index > lastBound && index - cuts.LastOrDefault() >= size)
                cuts.Add(index);
            int lastOfRow = Math.Max(lastOfSample[SampleNames.KeyOf(entry.Sample)], lastOfKey[entry.Key]);
            lastBound = Math.Max(lastBound, lastOfRow);
        }

        return cuts;
    }
}
