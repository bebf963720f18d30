using System.Collections.Frozen;
using System.Text.Json;
using Npgsql;

namespace LimsConformity;

/// <summary>
/// The names under which events are stored. A released name and its shape never change; a new shape gets a new name.
/// </summary>
internal static class EventTypes
{
    public static readonly FrozenDictionary<string, Type> ByName = new Dictionary<string, Type>
    {
        ["order_opened_v1"] = typeof(OrderOpened),
        ["decision_rule_agreed_v1"] = typeof(DecisionRuleAgreed),
        ["table_imported_v1"] = typeof(TableImported),
        ["measurement_result_recorded_v1"] = typeof(MeasurementResultRecorded),
        ["measurement_result_corrected_v1"] = typeof(MeasurementResultCorrected),
        ["conformity_statement_issued_v1"] = typeof(ConformityStatementIssued),
        ["conformity_statement_withheld_v1"] = typeof(ConformityStatementWithheld),
        ["conformity_statement_superseded_v1"] = typeof(ConformityStatementSuperseded),
        ["conformity_statement_withdrawn_v1"] = typeof(ConformityStatementWithdrawn),
        ["report_released_v1"] = typeof(ReportReleased),
        ["policy_published_v1"] = typeof(PolicyPublished),
        ["specification_published_v1"] = typeof(SpecificationPublished),
        ["recalculation_ordered_v1"] = typeof(RecalculationOrdered),
        ["recalculation_finished_v1"] = typeof(RecalculationFinished),
    }.ToFrozenDictionary();

    private static readonly JsonSerializerOptions Reading = new(ConformityJson.Stored)
    {
        RespectNullableAnnotations = true,
    };

    /// <summary>The stored names of one type of event, or of all that derive from it.</summary>
    public static string[] NamesOf<T>() =>
        [.. ByName.Where(pair => pair.Value.IsAssignableTo(typeof(T))).Select(pair => pair.Key)];

    /// <summary>
    /// Null if the type is unknown or the data does not fit it, which only a change made outside the product can cause.
    /// </summary>
    public static ConformityEvent? TryRead(string type, ReadOnlySpan<byte> data)
    {
        try
        {
            return ByName.TryGetValue(type, out Type? known)
                ? (ConformityEvent?)JsonSerializer.Deserialize(data, known, Reading)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Reads the event whose type stands in the given column, and whose data stands in the next.</summary>
    public static T Event<T>(this NpgsqlDataReader row, int column)
        where T : class =>
        (row.IsDBNull(column) ? null : TryRead(row.GetString(column), row.Utf8(column + 1))) as T
        ?? throw StoreFaultException.Unreadable();

    /// <summary>Reads a version, a type and data.</summary>
    public static Cited<T> Cited<T>(this NpgsqlDataReader row, int column = 0)
        where T : ConformityEvent => new(row.GetInt64(column), row.Event<T>(column + 1));
}
