namespace LimsConformity.Model;

/// <summary>
/// Finds the result that each row of a table is about. A key that was made of a row's names goes stale when the result
/// is renamed, so such a row belongs to the result that now bears its names.
/// </summary>
internal static class RowKeys
{
    /// <summary>
    /// The rows, each under the key of its result. <paramref name="lives"/> holds their own keys and those renamed to
    /// their names.
    /// </summary>
    public static ResultEntry[] Resolve(ResultEntry[] rows, Lives lives)
    {
        ILookup<(string, string), ResultLife> renamed = lives
            .All.Where(IsRenamed)
            .ToLookup(life => (life.Entry.Sample, life.Entry.Parameter));
        if (renamed.Count == 0)
            return rows;

        HashSet<string> taken = [.. rows.Where(row => OwnsItsKey(row, lives[row.Key])).Select(row => row.Key)];
        return
        [
            .. rows.Select(row => OwnsItsKey(row, lives[row.Key]) ? row : row with { Key = Claim(row) ?? row.Key }),
        ];

        string? Claim(ResultEntry row)
        {
            string? key = renamed[(row.Sample, row.Parameter)].FirstOrDefault(life => !taken.Contains(life.Key))?.Key;
            if (key is not null)
                taken.Add(key);
            return key;
        }
    }

    private static bool IsRenamed(ResultLife life) =>
        life is { Entries.Count: > 1, IsCombined: false } && !life.Entry.HasNamesOf(life.Entries[0].Event.Entry);

    /// <summary>The result under the row's own key still has the row's names, or once had this very row.</summary>
    private static bool OwnsItsKey(ResultEntry row, ResultLife life) =>
        life.Entries is not [] && (life.Entry.HasNamesOf(row) || Submissions.FindRepeat(life, row) is not null);
}
