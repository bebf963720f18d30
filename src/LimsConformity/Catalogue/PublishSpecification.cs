using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Publishes the next version of a specification. No issued statement changes.</summary>
[MessageIdentity("lims-conformity.publish-specification")]
public sealed record PublishSpecification : ConformityCommand<Specification>
{
    /// <summary>
    /// The specification. Its version may be left at 0, for the next; it is needed to publish again what a later
    /// version replaced.
    /// </summary>
    public required Specification Specification { get; init; }

    /// <summary>The table that it was read from.</summary>
    internal TableImported? File { get; init; }

    private protected override void Check(InputCheck check)
    {
        if (Specification is null)
            check.Missing("specification");
        check.Text("fileName", File?.FileName, UserText.MaxName);
    }

    private protected override Task<Outcome<Specification>> HandleAsync(Store store, CancellationToken cancellation) =>
        store.WriteAsync(
            NamedIds.Catalogue,
            By,
            async (db, changes) => Decide(await store.Catalogue.LoadAsync(db), changes),
            cancellation
        );

    private Outcome<Specification> Decide(Catalogue catalogue, Changes changes)
    {
        var check = new InputCheck();
        Specification.Check(check, catalogue.AllTerms);
        if (check.Failed)
            return check.Refusal;

        string name = UserText.Tidy(Specification.Name)!;
        Specification? last = catalogue.FindSpecification(name);
        Specification next = Specification with { Name = last?.Name ?? name, Version = (last?.Version ?? 0) + 1 };
        if (Specification.Version != 0 && Specification.Version != next.Version)
        {
            return catalogue.FindSpecification(name, Specification.Version) is { } published && IsSame(published)
                ? published
                : Refusal.Conflict("version", CatalogueMessages.SpecificationVersionTaken(name, next.Version));
        }

        if (catalogue.SpecificationInForce(name, Specification.InForceFrom) is { } inForce && IsSame(inForce))
            return inForce;
        if (Specification.Version == 0 && catalogue.VersionsOf(name).LastOrDefault(IsSame) is { } replaced)
        {
            return Refusal.Conflict(
                "version",
                CatalogueMessages.SpecificationWasReplaced(replaced.Version, next.Version)
            );
        }

        changes.Append(
            new SpecificationPublished
            {
                Specification = next,
                FileName = File?.FileName,
                Sha256 = File?.Sha256,
            }
        );
        return next;
    }

    private bool IsSame(Specification published) =>
        published.InForceFrom == Specification.InForceFrom
        && ConformityJson.Same(published.Limits, Specification.Limits);
}

internal sealed record SpecificationPublished : ConformityEvent
{
    public required Specification Specification { get; init; }

    public string? FileName { get; init; }

    public string? Sha256 { get; init; }
}
