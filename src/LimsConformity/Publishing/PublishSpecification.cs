using LimsConformity.Model;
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
}
