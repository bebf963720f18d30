using Npgsql;

namespace LimsConformity.Storage;

/// <summary>
/// A statement that is sent together with others, to save round trips, and keeps its rows until they are wanted.
/// </summary>
internal interface IQuery
{
    string Sql { get; }

    object?[] Values { get; }

    void Add(NpgsqlDataReader row);
}

internal sealed class Query<T>(string sql, Func<NpgsqlDataReader, T> read, params object?[] values) : IQuery
{
    public string Sql => sql;

    public object?[] Values => values;

    public List<T> Rows { get; } = [];

    public void Add(NpgsqlDataReader row) => Rows.Add(read(row));
}
