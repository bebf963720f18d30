using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Publishing;

internal sealed class SaveTableProfileHandler(Store store) : CommandHandler<SaveTableProfile, TableProfileSaved>(store)
{
    protected override Task<Outcome<TableProfileSaved>> HandleAsync(
        SaveTableProfile command,
        CancellationToken cancellation
    ) =>
        Store.WriteAsync<TableProfileSaved>(
            NamedIds.Catalogue,
            command.Person,
            async (db, changes) =>
            {
                string name = UserText.Tidy(command.Name)!;
                if (
                    (await Store.Catalogue.LoadAsync(db)).FindProfile(name) is { } same
                    && same.Options.SequenceEqual(command.Options)
                    && (same.Headings ?? []).SequenceEqual(command.Headings ?? [])
                )
                    return same;
                return changes
                    .Append(
                        new TableProfileSaved
                        {
                            Name = name,
                            Options = command.Options,
                            Headings = command.Headings,
                        }
                    )
                    .Event;
            },
            cancellation
        );
}
