using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Publishing;

internal sealed class ChangeLogoHandler(Store store) : CommandHandler<ChangeLogo, LaboratoryView>(store)
{
    protected override Task<Outcome<LaboratoryView>> HandleAsync(ChangeLogo command, CancellationToken cancellation) =>
        Store.WriteAsync<LaboratoryView>(
            NamedIds.Laboratory,
            command.Person,
            async (db, changes) =>
            {
                LaboratoryState standing = await new LaboratoryReader(Store).LoadAsync(db);
                return new LaboratoryView(standing.ChangeLogo(command.Logo, changes));
            },
            cancellation
        );
}
