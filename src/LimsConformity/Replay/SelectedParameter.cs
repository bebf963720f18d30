using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.ReadModels;
using LimsConformity.Storage;

namespace LimsConformity.Replay;

/// <summary>
/// The parameter of a what-if, matched as a specification matches it: a new limit for lead also reaches results that
/// were recorded under its alias Pb, and one for cobalt (Co) never reaches carbon monoxide (CO).
/// </summary>
internal sealed class SelectedParameter(string name, Catalogue catalogue)
{
    /// <summary>
    /// Widens a filter to every spelling on record that may mean this parameter. <see cref="Exclude"/> then settles it
    /// for each statement.
    /// </summary>
    public async Task<StatementFilter> WidenAsync(Db db, StatementFilter filter, TimeZoneInfo zone)
    {
        HashSet<string> names =
        [
            .. catalogue
                .Specifications.SelectMany(cited => cited.Event.Find(name)?.Keys() ?? [])
                .Append(name)
                .Select(Loosely),
        ];
        Conditions others = (filter with { Parameter = null }).ToConditions(zone);
        List<string> spellings = await db.ListAsync(
            $"SELECT DISTINCT s.parameter FROM conformity.statements s WHERE {others}",
            row => row.GetString(0),
            others.Values
        );
        return filter with
        {
            Parameter = null,
            Spellings = [.. spellings.Where(spelling => names.Contains(Loosely(spelling)))],
        };

        static string Loosely(string text) => UserText.Fold(SpecificationLimit.KeyOf(text));
    }

    /// <summary>
    /// Null if the statement is about this parameter, by its own name or by the specification that it used.
    /// </summary>
    public Refusal? Exclude(Statement statement)
    {
        bool isAlias =
            statement.Specification is { Version: { } version, Parameter: { } row } use
            && catalogue.FindSpecification(use.Name, version)?.Find(name)?.Parameter == row;
        if (isAlias || SpecificationLimit.KeyOf(statement.Parameter) == SpecificationLimit.KeyOf(name))
            return null;

        var (theirs, selected) = (UserText.Quote(statement.Parameter), UserText.Quote(name));
        return Refusal.Invalid("parameter", ReplayMessages.MaybeOtherParameter(theirs, selected));
    }
}
