namespace LimsConformity.Storage;

/// <summary>
/// Keeps the server's plans sound where its statistics are stale. They do not know a new order or preview, so the server
/// takes it for small, and would read all of it for each batch. A setting lasts until its transaction ends.
/// </summary>
internal static class Planner
{
    /// <summary>For a SELECT list. The server would spend longer on compiling a query than it saves by that.</summary>
    public const string NoCompiling = "set_config('jit', 'off', true)";

    /// <summary>For a SELECT list, in a transaction that finds all its rows through indexes.</summary>
    public const string ByKey = $"set_config('enable_seqscan', 'off', true), {NoCompiling}";

    /// <summary>
    /// A subquery for the first rows of a sorted SELECT, which the server reads along the index that has that order. It
    /// cannot foresee the inner limit, so it plans for a tenth of the rows, however few it expects, and sorts none. The
    /// outer limit gives the rest of the query the true number.
    /// </summary>
    public static string AlongIndex(string select, int count) =>
        $"(SELECT * FROM ({select} LIMIT (SELECT {count})) along LIMIT {count})";
}
