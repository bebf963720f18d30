using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Publishing;

internal sealed class DescribeLaboratoryHandler(Store store) : CommandHandler<DescribeLaboratory, LaboratoryView>(store)
{
    protected override Task<Outcome<LaboratoryView>> HandleAsync(
        DescribeLaboratory command,
        CancellationToken cancellation
    ) =>
        Store.WriteAsync(
            NamedIds.Laboratory,
            command.Person,
            async (db, changes) =>
            {
                LaboratoryState standing = await new LaboratoryReader(Store).LoadAsync(db);
                return standing
                    .Describe(command.Details, UserText.Tidy(command.Reason), changes)
                    .Select(described => new LaboratoryView(described));
            },
            cancellation
        );
}
