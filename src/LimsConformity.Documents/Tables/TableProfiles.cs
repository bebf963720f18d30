namespace LimsConformity.Documents;

/// <summary>A profile is a named set of table options, so that a laboratory maps each kind of export once.</summary>
internal static class TableProfiles
{
    /// <summary>The options that are given, and beneath them those of the named profile.</summary>
    public static Outcome<TableOptions> Read(
        Func<string, IReadOnlyList<string>> valuesOf,
        string? name,
        Catalogue catalogue
    )
    {
        if (UserText.Tidy(name) is not { } wanted)
            return TableOptions.Read(valuesOf);
        if (catalogue.FindProfile(wanted) is not { } profile)
            return Refusal.Invalid(
                "profile",
                CatalogueMessages.ProfileNotFound(
                    wanted,
                    string.Join(", ", catalogue.Profiles.Select(known => known.Name).Take(20).DefaultIfEmpty("–"))
                )
            );

        return TableOptions
            .Read(option =>
                Merge(option, [.. valuesOf(option).Where(value => !string.IsNullOrWhiteSpace(value))], profile)
            )
            .Select(options => options with { Profile = profile });
    }

    /// <summary>A letter means the same column only under the same headings.</summary>
    public static Refusal? Check(TableFile file, TableOptions options)
    {
        if (
            options.Profile is not { Headings: { } expected } profile
            || TableGlance.Of(file, options) is not { IsRefused: false } glance
        )
            return null;
        return expected.SequenceEqual(glance.Value.Columns.Select(column => column.Heading))
            ? null
            : Refusal.Invalid("profile", TableMessages.ProfileOfOtherHeadings(profile.Name));
    }

    /// <summary>
    /// The sample is left out: it is one file's, and would put the next file's results under its name.
    /// </summary>
    public static SaveTableProfile ToCommand(string name, TableFile file, TableOptions options, string by)
    {
        Outcome<TableGlance> glance = TableGlance.Of(file, options);
        IReadOnlyList<GlancedColumn> columns = glance.IsRefused ? [] : glance.Value.Columns;
        bool usesLetters = options.Columns.Any(choice =>
            columns.Any(column => column.Letter == choice.Reference.TrimStart('@'))
            && !columns.Any(column => column.Heading == choice.Reference)
        );
        return new()
        {
            By = by,
            Name = name,
            Options =
            [
                .. options
                    .Given.Where(option => option.Name != "sample")
                    .Select(option => new TableOption(option.Name, option.Value)),
            ],
            Headings = usesLetters ? [.. columns.Select(column => column.Heading)] : null,
        };
    }

    private static string[] Merge(string option, string[] given, TableProfileSaved profile)
    {
        string[] saved = [.. profile.Options.Where(kept => kept.Name == option).Select(kept => kept.Value)];
        if (!TableOptions.Repeatable.Contains(option))
            return given is [] ? saved : given;
        return [.. saved.Where(kept => !given.Any(value => Overrides(option, value, kept))), .. given];
    }

    /// <summary>A code has one meaning, and a column one role.</summary>
    private static bool Overrides(string option, string given, string saved)
    {
        var (one, other) = (
            given.Split('=', 2, StringSplitOptions.TrimEntries),
            saved.Split('=', 2, StringSplitOptions.TrimEntries)
        );
        return option == "column"
            ? one[^1] == other[^1] || (Columns.Find(one[0]) is { } role && role == Columns.Find(other[0]))
            : one[0] == other[0];
    }
}
