using Wolverine.Attributes;

namespace LimsConformity;

/// <summary>Publishes the next version of a specification. No issued statement changes.</summary>
[MessageIdentity("lims-conformity.publish-specification")]
public sealed record PublishSpecification : ConformityCommand<Specification>
{
    /// <summary>The specification; its version is ignored.</summary>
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
        store.WriteAsync(NamedIds.Catalogue, By, async (db, changes) => Decide(await store.Catalogue.LoadAsync(db), changes), cancellation);

    private Outcome<Specification> Decide(Catalogue catalogue, Changes changes)
    {
        var check = new InputCheck();
        Specification.Check(check, catalogue.AllTerms);
        if (check.Failed)
            return check.Refusal;

        string name = UserText.Tidy(Specification.Name)!;
        if (catalogue.SpecificationInForce(name, Specification.InForceFrom) is { } same
            && same.InForceFrom == Specification.InForceFrom && ConformityJson.Same(same.Limits, Specification.Limits))
        {
            return same;
        }

        Specification? last = catalogue.FindSpecification(name);
        Specification next = Specification with { Name = last?.Name ?? name, Version = (last?.Version ?? 0) + 1 };
        changes.Append(new SpecificationPublished { Specification = next, FileName = File?.FileName, Sha256 = File?.Sha256 });
        return next;
    }
}

internal sealed record SpecificationPublished : ConformityEvent
{
    public required Specification Specification { get; init; }

    public string? FileName { get; init; }

    public string? Sha256 { get; init; }
}
