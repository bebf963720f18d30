using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity.Publishing;

internal sealed class PublishSpecificationHandler(Store store)
    : CommandHandler<PublishSpecification, Specification>(store)
{
    protected override Task<Outcome<Specification>> HandleAsync(
        PublishSpecification command,
        CancellationToken cancellation
    ) =>
        Store.WriteAsync(
            NamedIds.Catalogue,
            command.Person,
            async (db, changes) => Decide(command, await Store.Catalogue.LoadAsync(db), changes),
            cancellation
        );

    private static Outcome<Specification> Decide(PublishSpecification command, Catalogue catalogue, Changes changes)
    {
        Specification given = command.Specification;
        var check = new InputCheck();
        given.Check(check, catalogue.AllTerms);
        if (check.Failed)
            return check.Refusal;

        string name = UserText.Tidy(given.Name)!;
        Specification? last = catalogue.FindSpecification(name);
        Specification next = given with { Name = last?.Name ?? name, Version = (last?.Version ?? 0) + 1 };
        if (given.Version != 0 && given.Version != next.Version)
        {
            if (catalogue.FindSpecification(name, given.Version) is { } published && IsSame(published))
                return published;
            return Refusal.Conflict("version", CatalogueMessages.SpecificationVersionTaken(name, next.Version));
        }

        if (catalogue.SpecificationInForce(name, given.InForceFrom) is { } inForce && IsSame(inForce))
            return inForce;
        if (given.Version == 0 && catalogue.VersionsOf(name).LastOrDefault(IsSame) is { } replaced)
            return Refusal.Conflict(
                "version",
                CatalogueMessages.SpecificationWasReplaced(replaced.Version, next.Version)
            );

        changes.Append(
            new SpecificationPublished
            {
                Specification = next,
                FileName = command.File?.FileName,
                Sha256 = command.File?.Sha256,
            }
        );
        return next;

        bool IsSame(Specification other) =>
            other.InForceFrom == given.InForceFrom && ConformityJson.Same(other.Limits, given.Limits);
    }
}
