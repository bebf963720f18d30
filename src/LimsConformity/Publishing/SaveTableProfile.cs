using LimsConformity.Messages;
using LimsConformity.Model;

namespace LimsConformity.Publishing;

/// <summary>
/// Saves a set of table options under a name, in place of any that had it. Imports record their options, so none
/// changes.
/// </summary>
internal sealed record SaveTableProfile : ConformityCommand<TableProfileSaved>
{
    private const int MaxOptions = 2000;

    public required string Name { get; init; }

    public required IReadOnlyList<TableOption> Options { get; init; }

    public IReadOnlyList<string>? Headings { get; init; }

    private protected override void Check(InputCheck check)
    {
        check.RequiredText("saveProfile", Name, UserText.MaxName);
        if (Options.Count > MaxOptions)
            check.Add("saveProfile", CatalogueMessages.ProfileSize(MaxOptions));
        foreach (TableOption option in Options.Take(MaxOptions))
            check.Text(option.Name, option.Value, UserText.MaxProse);
    }
}
