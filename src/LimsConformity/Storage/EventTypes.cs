using System.Collections.Frozen;
using System.Text.Json;
using LimsConformity.Model;
using Npgsql;

namespace LimsConformity.Storage;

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
        ["order_details_recorded_v1"] = typeof(OrderDetailsRecorded),
        ["specification_dropped_v1"] = typeof(SpecificationDropped),
        ["sample_registered_v1"] = typeof(SampleRegistered),
        ["result_awaited_v1"] = typeof(ResultAwaited),
        ["result_voided_v1"] = typeof(ResultVoided),
        ["item_excluded_v1"] = typeof(ItemExcluded),
        ["parameter_settled_v1"] = typeof(ParameterSettled),
        ["report_concluded_v1"] = typeof(ReportConcluded),
        ["table_profile_saved_v1"] = typeof(TableProfileSaved),
        ["table_imported_v2"] = typeof(TableImported),
        ["measurement_result_recorded_v2"] = typeof(MeasurementResultRecorded),
        ["measurement_result_corrected_v2"] = typeof(MeasurementResultCorrected),
        ["conformity_statement_issued_v2"] = typeof(ConformityStatementIssued),
        ["conformity_statement_withheld_v2"] = typeof(ConformityStatementWithheld),
        ["specification_published_v2"] = typeof(SpecificationPublished),
        ["recalculation_ordered_v2"] = typeof(RecalculationOrdered),
        // The shapes of release 1.2.0. Each may have the member byId.
        ["access_key_added_v1"] = typeof(AccessKeyAdded),
        ["access_key_revoked_v1"] = typeof(AccessKeyRevoked),
        ["order_opened_v2"] = typeof(OrderOpened),
        ["decision_rule_agreed_v2"] = typeof(DecisionRuleAgreed),
        ["table_imported_v3"] = typeof(TableImported),
        ["measurement_result_recorded_v3"] = typeof(MeasurementResultRecorded),
        ["measurement_result_corrected_v3"] = typeof(MeasurementResultCorrected),
        ["conformity_statement_issued_v3"] = typeof(ConformityStatementIssued),
        ["conformity_statement_withheld_v3"] = typeof(ConformityStatementWithheld),
        ["conformity_statement_superseded_v2"] = typeof(ConformityStatementSuperseded),
        ["conformity_statement_withdrawn_v2"] = typeof(ConformityStatementWithdrawn),
        ["report_released_v2"] = typeof(ReportReleased),
        ["policy_published_v2"] = typeof(PolicyPublished),
        ["specification_published_v3"] = typeof(SpecificationPublished),
        ["recalculation_ordered_v3"] = typeof(RecalculationOrdered),
        ["recalculation_finished_v2"] = typeof(RecalculationFinished),
        ["order_details_recorded_v2"] = typeof(OrderDetailsRecorded),
        ["specification_dropped_v2"] = typeof(SpecificationDropped),
        ["sample_registered_v2"] = typeof(SampleRegistered),
        ["result_awaited_v2"] = typeof(ResultAwaited),
        ["result_voided_v2"] = typeof(ResultVoided),
        ["item_excluded_v2"] = typeof(ItemExcluded),
        ["parameter_settled_v2"] = typeof(ParameterSettled),
        ["report_concluded_v2"] = typeof(ReportConcluded),
        ["table_profile_saved_v2"] = typeof(TableProfileSaved),
        ["laboratory_described_v1"] = typeof(LaboratoryDescribed),
        ["laboratory_logo_changed_v1"] = typeof(LaboratoryLogoChanged),
        ["result_combined_v1"] = typeof(ResultCombined),
    }.ToFrozenDictionary();

    /// <summary>Each type's names, the first shape first.</summary>
    public static readonly FrozenDictionary<Type, string[]> ByType = ByName
        .GroupBy(pair => pair.Value, pair => pair.Key)
        .ToFrozenDictionary(names => names.Key, names => names.Order(StringComparer.Ordinal).ToArray());

    private static readonly JsonSerializerOptions Reading = new(ConformityJson.Stored)
    {
        RespectNullableAnnotations = true,
    };

    /// <summary>
    /// An event keeps its first name while it fits its first shape, so programs that know only that name go on finding
    /// it.
    /// </summary>
    public static string NameOf(ConformityEvent happened)
    {
        if (happened.ById is not null || CalibrationShapes.AreIn(happened) || CombinedShapes.HasMembers(happened))
            return ByType[happened.GetType()][^1];

        if (
            happened is RecalculationOrdered
            {
                WhatIf: { ChangesValue: true } or { Select.HasDatesOrPrefix: true } or { Select.HasReferences: true }
            }
        )
            return "recalculation_ordered_v3";

        bool needsSecondShape = happened switch
        {
            MeasurementResultCorrected { Row: not null } or MeasurementResultCorrected { Settlement: not null } => true,
            ReportConcluded { CodeHash: not null } => true,
            ResultEvent { SampleDate: not null } => true,
            ResultEvent { Entry: var entry } => entry.Accredited is not null || entry.Provider is not null,
            SpecificationPublished { Specification.Limits: var limits } => limits.Any(limit =>
                limit.Groups is not null || limit.Accredited is not null
            ),
            IStatementEvent { Statement.Specification: var use } => use?.Accredited is not null,
            TableImported table => table.Options is not null,
            ReportConcluded { Designation: not null } or ReportConcluded { Authoriser: not null } => true,
            ReportConcluded concluded => concluded.Letterhead.Premises is not null,
            RecalculationOrdered ordered => ordered.WhatIf.CurrentEngine,
            _ => false,
        };
        return ByType[happened.GetType()][needsSecondShape ? 1 : 0];
    }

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
