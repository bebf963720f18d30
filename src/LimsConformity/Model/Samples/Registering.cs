using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>Decides what a <see cref="SampleEntry"/> adds to an order.</summary>
internal static class Registering
{
    public static SampleRegistered Blank(string name) =>
        new()
        {
            Key = SampleNames.KeyOf(name),
            Name = UserText.Tidy(name)!,
            Parameters = [],
            Groups = [],
            Details = new(),
        };

    /// <summary>
    /// The sample as it then stands. <paramref name="earlier"/> are its records so far, oldest first.
    /// </summary>
    public static Outcome<SampleRegistered> Register(
        SampleEntry entry,
        IReadOnlyList<SampleRegistered> earlier,
        Transitions at
    )
    {
        SampleRegistered standing = earlier is [.., var last] ? last : Blank(entry.Name);
        Outcome<SampleRegistered> amended = Amend(standing, entry, at);
        if (amended.IsRefused)
            return amended;

        SampleRegistered next = amended.Value;
        if (earlier is not [] && IsSame(next, standing))
            return standing;

        // What only tables have said of a sample is no registration, so the first one may add to it freely.
        bool isFirst =
            earlier is []
            || (
                standing is { Imported: not null, Parameters: [], Groups: [] }
                && DetailFields.Compare(standing.Details, next.Details).All(change => change.Before is null)
            );
        if (next.Reason is null && !isFirst)
            return Refusal.Invalid("reason", SampleMessages.SampleNeedsReason(standing.Name));
        if (
            next.Reason is not null
            && earlier.Any(then =>
                then.Reason == next.Reason
                && Amend(then, entry, at) is { IsRefused: false } again
                && IsSame(again.Value, then)
            )
        )
            return Refusal.Conflict("reason", OrderMessages.AmendmentWasReplaced);
        return at.Changes.Append(next).Event;
    }

    private static bool IsSame(SampleRegistered left, SampleRegistered right) =>
        left.Details == right.Details
        && left.Groups.SequenceEqual(right.Groups)
        && left.Parameters.Select(ordered => ordered.Name)
            .SequenceEqual(right.Parameters.Select(ordered => ordered.Name));

    private static Outcome<SampleRegistered> Amend(SampleRegistered standing, SampleEntry entry, Transitions at)
    {
        SampleDetails details = DetailFields.Overlay<SampleDetails>(standing.Details, entry);
        Specification? specification = SpecificationFor(details, at);

        IEnumerable<OrderedParameter> named = entry.Parameters?.Select(name =>
            Ordered(UserText.Tidy(name)!, specification)
        )
            ?? standing.Parameters.Where(ordered => ordered.Group is null);
        string[] groups = [.. entry.Groups?.Select(name => UserText.Tidy(name)!) ?? standing.Groups];
        Outcome<OrderedParameter[]> grouped =
            entry.Groups is null && details.SampledAt == standing.Details.SampledAt
                ? standing.Parameters.Where(ordered => ordered.Group is not null).ToArray()
                : MembersOf(groups, specification);
        if (grouped.IsRefused)
            return grouped.Refusal;

        return standing with
        {
            Parameters =
            [
                .. named
                    .Concat(grouped.Value)
                    .DistinctBy(ordered => (SpecificationLimit.KeyOf(ordered.Name), ordered.Group)),
            ],
            Groups = groups,
            Details = details,
            Reason = UserText.Tidy(entry.Reason),
        };
    }

    /// <summary>The version in force on the day of sampling, or else today; failing that, the latest.</summary>
    private static Specification? SpecificationFor(SampleDetails details, Transitions at)
    {
        if (at.Order.Agreed?.Event is not { Specification: { } name } agreed)
            return null;
        Moment sampled = Moment.Parse(details.SampledAt, agreed.Zone) ?? Moment.Of(at.Changes.At, agreed.Zone);
        return at.Catalogue.SpecificationInForce(name, sampled.Day) ?? at.Catalogue.FindSpecification(name);
    }

    private static OrderedParameter Ordered(string name, Specification? specification) =>
        new(name, [.. specification?.Find(name)?.Names.Except([name]) ?? []]);

    private static Outcome<OrderedParameter[]> MembersOf(string[] groups, Specification? specification)
    {
        List<OrderedParameter> members = [];
        foreach (string group in groups)
        {
            if (specification is null)
                return Refusal.Invalid("groups", SampleMessages.GroupsNeedSpecification);

            SpecificationLimit[] rows =
            [
                .. specification.Limits.Where(limit =>
                    limit.Groups?.Any(name => SampleNames.KeyOf(name) == SampleNames.KeyOf(group)) == true
                ),
            ];
            if (rows is [])
            {
                string known = string.Join(
                    ", ",
                    specification.Limits.SelectMany(limit => limit.Groups ?? []).Distinct().Take(20).DefaultIfEmpty("–")
                );
                return Refusal.Invalid("groups", SampleMessages.UnknownGroup(group, specification.Name, known));
            }

            members.AddRange(rows.Select(row => new OrderedParameter(row.Parameter, row.Aliases ?? [], group)));
        }

        return members.ToArray();
    }
}
