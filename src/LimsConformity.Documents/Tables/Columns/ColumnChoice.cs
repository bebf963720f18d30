namespace LimsConformity.Documents;

/// <summary>A role that the user gives a column.</summary>
/// <param name="Role">Null if the column does not matter.</param>
/// <param name="Reference">The column's heading, or its letter with or without an @ before it.</param>
internal sealed record ColumnChoice(Column? Role, string Reference)
{
    public const string NoRole = "unused";

    /// <summary>After "unused=", it stands for every column whose only fault is that it could fill a role.</summary>
    public const string Others = "*";

    public static List<ColumnChoice> Read(InputCheck check, IEnumerable<string> mappings)
    {
        List<ColumnChoice> choices = [];
        foreach (string mapping in mappings)
        {
            switch (mapping.Split('=', 2, StringSplitOptions.TrimEntries))
            {
                case [NoRole, { Length: > 0 } reference]:
                    choices.Add(new(null, reference));
                    break;
                case [var name, { Length: > 0 } reference] when Columns.Find(name) is { } role:
                    choices.Add(new(role, reference));
                    break;
                default:
                    string names = string.Join(
                        ", ",
                        Enum.GetValues<Column>().Select(known => known.Name()).Append(NoRole)
                    );
                    check.Add("column", ColumnMessages.MalformedColumnOption(mapping, names));
                    break;
            }
        }

        return choices;
    }

    /// <summary>The option as it is typed in a shell.</summary>
    public override string ToString()
    {
        string mapping = $"{Role?.Name() ?? NoRole}={Reference}";
        bool isPlain = mapping.All(letter => char.IsLetterOrDigit(letter) || letter is '=' or '_' or '@' or '-' or '.');
        return isPlain ? $"--column {mapping}" : $"--column \"{mapping}\"";
    }

    /// <summary>
    /// The columns that it means. "u" and "U" can stand side by side, so the exact spelling counts first.
    /// </summary>
    public List<Heading> FindIn(IReadOnlyList<Heading> headings)
    {
        if (Reference is ['@', .. var letter] && Where(heading => heading.Letter == letter) is [_] lettered)
            return lettered;
        if (Where(heading => heading.Text == Reference) is [_, ..] exact)
            return exact;

        string wanted = UserText.Squeeze(Reference);
        List<Heading> alike = Where(heading =>
            heading.Text.Length > 0
            && (UserText.Squeeze(heading.Text) == wanted || UserText.Squeeze(heading.Name) == wanted)
        );

        // U and K are headings before they are letters: in a file that lacks them, they must not mean another column.
        return alike is [] && Columns.Find(Reference) is null ? Where(heading => heading.Letter == Reference) : alike;

        List<Heading> Where(Func<Heading, bool> holds) => [.. headings.Where(holds)];
    }
}
