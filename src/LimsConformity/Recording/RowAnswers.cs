using System.Collections;
using LimsConformity.Model;

namespace LimsConformity.Recording;

/// <summary>The answer to each row of a table. A view is larger than its statement, so each is made when it is read.</summary>
internal sealed class RowAnswers(StoredStatement[] statements, ResultEntry[] entries, TimeZoneInfo zone)
    : IReadOnlyList<StatementView>
{
    public int Count => statements.Length;

    public StatementView this[int index] => FutureDates.Answer(statements[index], entries[index], zone);

    public IEnumerator<StatementView> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
